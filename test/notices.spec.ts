import { describe, expect, it } from '@jest/globals';
import { application, BOTH_NOTES, neighbour } from './support/client.js';
import { noticesOf } from './support/notices.js';
import { openOffice, TestClock } from './support/service.js';

// 1 June in Tokyo.
const JUNE = '2026-05-31T15:30:00Z';
const officeAt = async (instant = JUNE, env = {}) => {
  const clock = new TestClock(instant);
  return Object.assign(await openOffice(env, { clock }), { clock });
};

describe('notices', () => {
  it('follow a station from its receipt to its licence', async () => {
    const { staff } = await officeAt();
    const { id, record } = await staff.license();
    const [receipt, grant] = await noticesOf(staff, `applications/${id}`);
    expect(receipt).toMatchObject({
      kind: 'receipt',
      number: '申第2026-0001号の1',
      date: '2026-06-01',
      authority: '沖縄総合通信事務所長',
      addressee: { name: application().applicant.name, address: application().applicant.address },
      adverse: false,
    });
    expect(receipt.text).toMatch(/令和8年6月1日.* 殿 沖縄総合通信事務所長 受付通知書.*受付番号 2026-0001/);
    expect(grant.text).toMatch(
      /予備免許を与えます.*工事落成の期限 令和9年6月1日.*電波法第8条第1項.*令和9年6月15日までに/,
    );

    const all = await noticesOf(staff, `licences/${id}`);
    expect(all.map(({ kind }) => kind)).toEqual(['provisional_licence', 'inspection', 'licence']);
    expect(all[0]).toEqual(grant);
    expect(all[2].text).toContain(`免許の番号 ${record.licence.number}`);
    expect(all[2].text).toContain('令和8年6月1日から令和13年5月31日まで');
    for (const { text } of BOTH_NOTES)
      expect([grant.text, all[2].text]).toEqual(Array(2).fill(expect.stringContaining(text)));
    for (const { text } of all) expect(text).not.toContain('教示');
  });
});

describe('receipt numbers', () => {
  it('count from 1 in each year, by the day in Japan', async () => {
    const { staff, clock } = await officeAt('2026-12-31T14:59:00Z');
    const numbers = [await staff.submit(), await staff.submit(neighbour(5))];
    clock.set('2026-12-31T15:00:00Z');
    numbers.push(await staff.submit(neighbour(10)));
    expect(numbers.map(({ receiptNumber }) => receiptNumber)).toEqual(['2026-0001', '2026-0002', '2027-0001']);
  });
});
