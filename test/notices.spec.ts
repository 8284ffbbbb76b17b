import { describe, expect, it } from '@jest/globals';
import { application, BOTH_NOTES, eventually, neighbour } from './support/client.js';
import { everyAct } from './support/every-act.js';
import { allNotices, noticesOf, textOf } from './support/notices.js';
import { paperLicence, paperStation } from './support/paper.js';
import { nearRadar } from './support/radars.js';
import { openOffice, TestClock } from './support/service.js';

// 1 June in Tokyo.
const JUNE = '2026-05-31T15:30:00Z';
const officeAt = async (instant = JUNE, env = {}) => {
  const clock = new TestClock(instant);
  return Object.assign(await openOffice(env, { clock }), { clock });
};

const latest = async (client, file, lang?) => (await noticesOf(client, file, lang)).at(-1);
const REMEDY = /教示 .*3か月以内に、総務大臣に対して審査請求.*1年を経過.*裁決に対してのみ.*第96条の2/;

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

  it('read the same whenever they are opened, after any act, each under its own number', async () => {
    const office = await officeAt('2027-06-01T01:00:00Z');
    const pages = new Map();
    const look = async () => {
      for (const { href } of await allNotices(office.staff))
        if (!pages.has(href)) pages.set(href, await office.staff.read(href));
    };
    await everyAct(office, office.clock, look);

    const notices = (await allNotices(office.staff)).filter(({ href }) => pages.has(href));
    expect(notices).toHaveLength(pages.size);
    expect(new Set(notices.map(({ number }) => number)).size).toBe(notices.length);
    for (const { href, adverse, kind } of notices) {
      const page = await office.staff.read(href);
      expect(page).toBe(pages.get(href));
      expect(textOf(page)).not.toMatch(/undefined|NaN|Invalid|\[object/);
      expect([href, REMEDY.test(textOf(page))]).toEqual([href, adverse && kind !== 'ruling']);
    }
    const kindsThat = (adverse) => notices.filter((each) => each.adverse === adverse).map(({ kind }) => kind);
    const adverse =
      'refusal licence_refusal renewal_refusal succession_refusal emission_stop restriction suspension revocation';
    const others =
      'receipt correction_request extension inspection licence change_permission succession renewal expiry closure ' +
      'emission_stop_lifting restriction_lifting restriction_end suspension_end measure';
    expect(kindsThat(true)).toEqual(expect.arrayContaining(adverse.split(' ')));
    expect(kindsThat(false)).toEqual(expect.arrayContaining(others.split(' ')));
  }, 60_000);

  it('go to the party of their day, and are read by the party of today', async () => {
    const office = await officeAt();
    const [first, second] = ['first', 'second'].map((subject) => office.as('applicant', subject));
    const { id } = await office.staff.grant(await first.submit());
    const successor = { ...application().applicant, name: '架空承継株式会社' };
    await first.act(`/v1/licences/${id}/succession`, { kind: 'merger', successor, owner: 'second', reason: '合併' });
    await office.staff.act(`/v1/licences/${id}/succession-decision`, { granted: true, reason: '適合' });

    const notices = await noticesOf(second, `licences/${id}`);
    expect(notices.map(({ addressee }) => addressee.name)).toEqual([application().applicant.name, successor.name]);
    expect(notices[1].article.ja).toBe('電波法第20条第2項及び第10項');
    expect(notices[1].article.en).toBe('Radio Act, articles 20(2) and 20(10)');
    for (const path of [`/v1/licences/${id}/notices`, ...notices.map(({ href }) => href)]) {
      const answers = await Promise.all([first, office.as('reader'), office.anyone].map((each) => each.get(path)));
      expect(answers.map(({ status }) => status)).toEqual([404, 403, 401]);
    }
    expect((await second.get(`/v1/licences/${id}/notices/unknown`)).status).toBe(404);
  });

  it("tell of a doubt, and cite the clause of an examiner's finding against", async () => {
    const { staff } = await officeAt();
    const { id } = await staff.submit();
    const file = `applications/${id}`;
    const doubt = { deadline: '2026-06-20', criteria: ['protection.cs'], reason: '資料がない' };
    await staff.act(`/v1/${file}/correction-request`, doubt);
    // The 20th is a Saturday.
    expect((await latest(staff, file)).text).toMatch(/令和8年6月22日.*CS 放送の受信の保護.*資料がない.*確保しています/);

    const findings = [{ criterion: 'protection.cs', accepted: false, reason: '調整の記録がない' }];
    await staff.act(`/v1/${file}/refusal`, { reason: '説明がないため', findings });
    const { text } = await latest(staff, file);
    expect(text).toMatch(/説明がないため.*\(オ\)C.*調整の記録がない/);
    expect(textOf(await staff.read(`/v1/${file}/refusal-notice`))).toBe(text);
  });

  it('put a proposal to the licensee, and give its facts and the reply with the act', async () => {
    const office = await officeAt();
    const { staff, clock } = office;
    const licensee = office.as('applicant', 'invented-examiner');
    const { id } = await staff.license();
    const file = `licences/${id}`;
    const proposal = { act: 'suspension', article: '76条1項', facts: '禁じた方向に発射した', replyBy: '2026-06-30' };
    const { id: proposalId } = await staff.act(`/v1/${file}/proposals`, proposal);
    const proposed = await latest(licensee, file);
    expect(proposed).toMatchObject({ kind: 'proposal', adverse: false, authority: '沖縄総合通信事務所長' });
    expect(proposed.text).toMatch(/運用の停止.*電波法76条1項.*令和8年6月30日.*提出先 沖縄総合通信事務所 .*禁じた方向/);

    clock.set('2026-06-10T01:00:00Z');
    await licensee.act(`/v1/${file}/proposals/${proposalId}/reply`, { statement: '故障による' });
    await staff.act(`/v1/${file}/suspension`, { proposalId, until: '2026-06-17', reason: '点検を怠った' });
    expect((await latest(licensee, file)).text).toMatch(
      /令和8年6月10日から令和8年6月17日まで.*令和8年6月10日に弁明書の提出.*第76条第1項.*禁じた方向.*点検を怠った/,
    );

    await staff.act(`/v1/${file}/emission-stop`);
    await staff.act(`/v1/${file}/emission-resumption`);
    expect((await latest(licensee, file, 'en')).text).toContain('Still in force: a suspension.');
    await staff.act(`/v1/${file}/revocation`, { ground: 'disobedience', reason: '停止中に運用した' });
    expect(await latest(licensee, file)).toMatchObject({ kind: 'revocation', authority: '総務大臣', adverse: true });
  });

  it('give an order its old and new figures, its compensation and the authority of its day', async () => {
    const office = await officeAt(JUNE, { ORDER_AUTHORITY: 'minister' });
    const { staff } = office;
    const { id } = await staff.license();
    await staff.act(`/v1/licences/${id}/restrictions`, { maxPowerW: 50, reason: '混信' });
    const { change } = await staff.act(`/v1/licences/${id}/changes`, {
      byOrder: true,
      channel: 18,
      reason: '公益上の必要',
    });
    await staff.grant(await staff.screened(change.applicationId));
    const notices = await noticesOf(staff, `applications/${change.applicationId}`);
    expect(notices).toMatchObject([{ kind: 'order', authority: '総務大臣', adverse: true }]);
    expect(notices[0].text).toMatch(
      /変更前）.*CH19.*変更後）.*CH18.*第71条第1項.*公益上の必要.*国が補償.*制限は、引き続き/,
    );
  });

  it("give a case's power limit one notice, on the case and on the licence", async () => {
    const { staff } = await officeAt();
    const { id } = await staff.license();
    await staff.act('/v1/incumbents', nearRadar());
    const [opened] = await eventually(async () => {
      const cases = await staff.all('/v1/cases');
      expect(cases).toHaveLength(1);
      return cases;
    });
    await staff.act(`/v1/cases/${opened.id}/closure`, { measure: 'power_limit', maxPowerW: 0.00001, reason: '減力' });
    expect((await staff.read(`/v1/licences/${id}`)).restrictions).toHaveLength(1);
    const [measure] = await noticesOf(staff, `cases/${opened.id}`);
    expect(measure).toMatchObject({ number: '案第2026-0001号の2', kind: 'measure', adverse: true });
    expect((await noticesOf(staff, `licences/${id}`)).slice(3)).toEqual([measure]);
  });

  it('reach a station that is licensed on paper, retired or adopted', async () => {
    const { staff } = await officeAt();
    const id = '紙:1+(号)';
    const gone = paperStation({
      id: 'gone',
      licensee: '架空廃止株式会社',
      'site.latitude': 35,
      'site.prefecture': '東京都',
    });
    await staff.act('/v1/incumbents', [paperStation({ id }), gone]);
    const reported = await staff.act('/v1/cases', { stationId: 'gone', description: '映像が乱れる' });
    await staff.act('/v1/incumbents/gone/retirement');
    await staff.act(`/v1/cases/${reported.id}/closure`, { measure: 'station_changed', reason: '廃止' });
    expect(await latest(staff, `cases/${reported.id}`)).toMatchObject({
      addressee: { name: gone.licensee, address: null },
      authority: '関東総合通信局長',
      adverse: false,
    });

    await staff.act(`/v1/incumbents/${encodeURIComponent(id)}/adoption`, paperLicence());
    const adoption = await latest(staff, `licences/${encodeURIComponent(id)}`);
    expect(adoption).toMatchObject({ kind: 'adoption', date: '2026-06-01' });
    expect(adoption.text).toMatch(/沖架第101号.*令和7年4月1日から令和12年3月31日まで/);
  });

  it('certify the record as it stood on the day that was asked', async () => {
    const { staff } = await officeAt();
    const { id, callName, particulars } = await staff.license(neighbour(1));
    await staff.act(`/v1/licences/${id}/certificates`, {});
    await staff.act(`/v1/licences/${id}/call-name`, { callName: 'あたらしいなまえ', reason: '申請による' });
    await staff.act(`/v1/licences/${id}/emission-stop`);
    await staff.act(`/v1/licences/${id}/certificates`, {});
    const [old, recent] = (await noticesOf(staff, `licences/${id}`)).filter(({ kind }) => kind === 'certificate');
    for (const part of [callName, particulars.purpose, '無線標定陸上局', 'P0N 200 W']) expect(old.text).toContain(part);
    expect(old.text).not.toContain('現に効力のある処分');
    expect(recent.text).toMatch(/あたらしいなまえ.*現に効力のある処分 電波の発射の停止/);
  });

  it('record a correction, and leave the old name on what was sent before', async () => {
    const { staff } = await officeAt();
    const { id, particulars } = await staff.license();
    await staff.act(`/v1/licences/${id}/corrections`, { name: '架空改称株式会社', reason: '商号の変更' });
    const [licence, correction] = (await noticesOf(staff, `licences/${id}`)).slice(-2);
    expect([licence.addressee.name, correction.addressee.name]).toEqual([
      particulars.applicant.name,
      '架空改称株式会社',
    ]);
    expect(correction.text).toContain(`新：架空改称株式会社 旧：${particulars.applicant.name}`);
  });

  it('send a rejected appellant to the court, and tell an upheld one of the reinstatement', async () => {
    const { staff } = await officeAt();
    const { id } = await staff.license();
    const file = `licences/${id}`;
    await staff.act(`/v1/${file}/revocation`);
    async function rule(outcome) {
      const appeal = await staff.act(`/v1/${file}/appeals`, { grounds: `誤りがある ${outcome}` });
      await staff.act(`/v1/${file}/appeals/${appeal.id}/referral`, {});
      await staff.act(`/v1/${file}/appeals/${appeal.id}/ruling`, { outcome, reason: '議決のとおり' });
      return latest(staff, file);
    }
    const rejected = await rule('rejected');
    expect(rejected).toMatchObject({ kind: 'ruling', authority: '総務大臣', adverse: true });
    expect(rejected.text).toMatch(/棄却.*6か月以内に、国を被告として.*東京高等裁判所/);
    expect(rejected.text).not.toMatch(REMEDY);
    expect((await rule('upheld')).text).not.toContain('教示');

    await staff.act(`/v1/${file}/reinstatement`);
    expect((await latest(staff, file)).text).toMatch(
      /免許回復通知書.*免許取消し（令和8年6月1日）.*運用することができます/,
    );
  });

  it('ask for a charge, and demand what is left of it', async () => {
    const { staff, clock } = await officeAt('2027-04-12T01:00:00Z');
    const { id } = await staff.license();
    const chargeIs = (status) =>
      eventually(async () => {
        const charges = await staff.all(`/v1/charges?stationId=${id}&status=${status}`);
        return `charges/${charges.find(({ kind }) => kind === 'spectrum_use').id}`;
      });
    const file = await chargeIs('due');
    expect((await latest(staff, file)).text).toMatch(/電波利用料.*金額 17,700円 納付期限 令和9年5月11日/);

    clock.set('2027-06-01T01:00:00Z');
    await chargeIs('overdue');
    await staff.act(`/v1/${file}/payments`, { amountYen: 700, paidOn: '2027-05-01', reference: '架空-1' });
    await staff.act(`/v1/${file}/demand`, { deadline: '2027-06-15' });
    const demand = await latest(staff, file);
    expect(demand.text).toMatch(/督促状.*令和9年6月15日までに.*未納の額 17,000円.*14\.5パーセント.*教示/);
    expect((await staff.read(`/v1/licences/${id}/notices`)).items.map(({ href }) => href)).toContain(demand.href);
  });
});
