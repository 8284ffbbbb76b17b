import { describe, expect, it } from '@jest/globals';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { brotliDecompressSync } from 'node:zlib';
import { parse } from 'csv-parse/sync';
import { readXlsx } from '../src/platform/tables/read-xlsx.js';
import { application, eventually, neighbour } from './support/client.js';
import { paperLicence, paperStation } from './support/paper.js';
import { scratch } from './support/record.js';
import { openOffice, TestClock } from './support/service.js';

const noon = (day) => `${day}T03:00:00.000Z`;
const reason = '試験';

async function officeOn(day, env = {}) {
  const clock = new TestClock(noon(day));
  const office = await openOffice(env, { clock });
  const chargesOf = (id, kind?) =>
    office.staff.all(`/v1/charges?stationId=${id}`).then((all) => all.filter((each) => !kind || each.kind === kind));
  const expectCharges = (id, kind, expected) =>
    eventually(async () => {
      const found = await chargesOf(id, kind);
      expect(found).toMatchObject(expected);
      return found;
    });
  return { office, staff: office.staff, chargesOf, expectCharges, moveTo: (next) => clock.set(noon(next)) };
}

describe('charges', () => {
  it('price each filing by its day and by who sent it', async () => {
    const { office, staff, expectCharges } = await officeOn('2026-09-30');
    const party = office.as('applicant');
    const own = await party.submit(application());
    const onPaper = await staff.act('/v1/applications?onBehalfOf=invented-other', neighbour(300));
    await expectCharges(own.id, 'application', [{ amountYen: 9200, status: 'due', dueOn: '2026-10-29' }]);
    await expectCharges(onPaper.id, 'application', [{ amountYen: 14_500 }]);

    await staff.grant(own);
    const licence = `/v1/licences/${own.id}`;
    await party.act(`${licence}/completion`, { reason, byRegisteredInspector: true });
    await staff.act(`${licence}/inspections`, { reason, passed: false });
    await staff.act(`${licence}/completion`);
    await staff.act(`${licence}/inspections`, { reason, passed: true });
    const { change } = await party.act(`${licence}/changes`, { reason, site: neighbour(1).site });
    await staff.grant(await staff.screened(change.applicationId));
    await party.act(`${licence}/completion`);
    expect((await party.all('/v1/charges')).map(({ kind, amountYen }) => [kind, amountYen])).toEqual([
      ['application', 9200],
      ['completion_inspection', 2450],
      ['completion_inspection', 100_400],
      ['spectrum_use', 17_700],
      ['change_inspection', 37_300],
    ]);
  });

  it('fall overdue, are demanded, and bring a late charge when paid', async () => {
    const { office, staff, chargesOf, expectCharges, moveTo } = await officeOn('2027-04-12');
    const { id } = await staff.license();
    const [year] = await chargesOf(id, 'spectrum_use');
    expect(year).toMatchObject({ amountYen: 17_700, dueOn: '2027-05-11', status: 'due' });
    const path = `/v1/charges/${year.id}`;

    moveTo('2027-05-12');
    await expectCharges(id, 'spectrum_use', [{ status: 'overdue' }]);
    expect(await staff.all('/v1/queue')).toContainEqual(expect.objectContaining({ href: path, act: 'demand' }));
    await staff.act(`${path}/demand`, { deadline: '2027-06-01' });
    moveTo('2027-08-20');
    const payment = { amountYen: 17_700, paidOn: '2027-08-20', reference: '=架空-1' };
    await Promise.all([staff.act(`${path}/payments`, payment), staff.act(`${path}/payments`, payment)]);
    await office.restart();
    expect(await staff.act(`${path}/payments`, payment)).toMatchObject({ status: 'paid', paidYen: 17_700 });
    expect(await chargesOf(id, 'late_charge')).toMatchObject([{ amountYen: 703, status: 'due' }]);

    const rows = parse((await staff.get('/v1/exports/charges?status=paid')).bytes, { bom: true, columns: true });
    expect(rows).toMatchObject([{ id: year.id, amountYen: '17700', references: "'=架空-1" }]);
    const [sheet] = await readXlsx((await staff.get(`/v1/exports/charges?format=xlsx&stationId=${id}`)).bytes);
    expect(sheet.rows.map(({ cells }) => cells[5])).toEqual(['amountYen', undefined, 107_300, 17_700, 703]);
  });

  it('arise on each anniversary, through downtime, and go with a succession', async () => {
    const { office, staff, expectCharges, moveTo } = await officeOn('2027-04-12');
    const [seller, buyer] = [office.as('applicant', 'seller'), office.as('applicant', 'buyer')];
    const { id } = await staff.grant(await seller.submit());
    const licence = `/v1/licences/${id}`;
    await seller.act(`${licence}/completion`);
    await staff.act(`${licence}/inspections`, { reason, passed: true });
    await office.restart(() => moveTo('2029-04-12'));
    const years = ['2027-04-12', '2028-04-12', '2029-04-12'].map((aroseOn) => ({ aroseOn }));
    const [first] = await expectCharges(id, 'spectrum_use', years);
    expect(await buyer.all('/v1/charges')).toEqual([]);
    expect((await seller.post(`/v1/charges/${first.id}/waiver`, { reason })).status).toBe(403);

    const successor = application().applicant;
    await staff.act(`${licence}/succession`, { reason, kind: 'transfer', successor, owner: 'buyer' });
    await staff.act(`${licence}/succession-decision`, { reason, granted: true });
    expect([(await seller.all('/v1/charges')).length, (await buyer.all('/v1/charges')).length]).toEqual([0, 5]);
    expect((await seller.get(`/v1/charges/${first.id}`)).status).toBe(404);
    expect((await buyer.get(`/v1/charges/${first.id}`)).status).toBe(200);
  });

  it('go with an application that is given to another account', async () => {
    const { office, staff, expectCharges } = await officeOn('2027-04-12');
    const [leaver, joiner] = [office.as('applicant', 'leaver'), office.as('applicant', 'joiner')];
    const { id } = await leaver.submit();
    const [fee] = await expectCharges(id, 'application', [{}]);
    await staff.act(`/v1/applications/${id}/ownership`, { reason, owner: 'joiner' });
    expect([await leaver.all('/v1/charges'), await joiner.all('/v1/charges')]).toMatchObject([[], [{ id: fee.id }]]);
    expect((await leaver.get(`/v1/charges/${fee.id}`)).status).toBe(404);
    expect((await joiner.get(`/v1/charges/${fee.id}`)).status).toBe(200);
  });

  it('stop with a closure, and go on when it is set aside', async () => {
    const { office, staff, chargesOf, expectCharges, moveTo } = await officeOn('2027-04-12');
    const { id } = await staff.license();
    await staff.act(`/v1/licences/${id}/closure`);
    await office.restart(() => moveTo('2028-05-01'));
    expect(await chargesOf(id, 'spectrum_use')).toMatchObject([{ amountYen: 17_700 }]);
    await staff.act(`/v1/licences/${id}/reinstatement`);
    expect(await chargesOf(id, 'spectrum_use')).toHaveLength(2);
    moveTo('2029-04-12');
    await expectCharges(id, 'spectrum_use', [{}, { aroseOn: '2028-04-12' }, { aroseOn: '2029-04-12' }]);
  });

  it('start at the next anniversary of an adopted licence', async () => {
    const { staff, chargesOf, expectCharges, moveTo } = await officeOn('2027-04-12');
    await staff.act('/v1/incumbents', paperStation());
    const { id } = await staff.act('/v1/incumbents/invented-paper/adoption', paperLicence());
    expect(await chargesOf(id)).toEqual([]);
    moveTo('2028-04-01');
    await expectCharges(id, undefined, [{ kind: 'spectrum_use', aroseOn: '2028-04-01', amountYen: 17_700 }]);
  });

  it('stay unpriced until an office adds the amount, and then keep it', async () => {
    const CHARGE_SCHEDULE_FILE = join(scratch(), 'schedule.csv');
    const schedule = (row) => () => writeFileSync(CHARGE_SCHEDULE_FILE, `kind,from,amountYen\n${row}\n`);
    schedule('renewal,2026-10-01,1')();
    const { office, staff, expectCharges, moveTo } = await officeOn('2027-04-12', { CHARGE_SCHEDULE_FILE });
    const { id } = await staff.submit();
    await expectCharges(id, 'application', [{ status: 'unpriced', amountYen: null }]);
    moveTo('2027-06-01');
    await office.restart(schedule('application,2026-10-01,11111'));
    await expectCharges(id, 'application', [{ status: 'due', amountYen: 11_111, dueOn: '2027-06-30' }]);
    await office.restart(schedule('application,2026-10-01,22222'));
    await staff.grant(await staff.screened(id));
    await expectCharges(id, 'application', [{ amountYen: 11_111 }]);

    await expect(office.restart(schedule('application,2026-10-01,1.5'))).rejects.toThrow(
      /line 2: amountYen must be a whole number/,
    );
  });

  it('start at the next anniversary of a licence that was stored before them', async () => {
    const fixture = (name) => readFileSync(new URL(`fixtures/store-v1/${name}`, import.meta.url));
    const DATA_DIR = scratch();
    writeFileSync(join(DATA_DIR, 'events.db'), brotliDecompressSync(fixture('events.db.br')));
    const clock = new TestClock(JSON.parse(fixture('sample.json').toString()).now);
    const office = await openOffice({ DATA_DIR }, { clock });
    const { staff } = office;
    const began = async () => (await staff.all('/v1/events')).filter(({ type }) => type === 'ChargingBegan');
    await eventually(async () => expect(await began()).toHaveLength(1));
    expect(await staff.all('/v1/charges')).toEqual([]);

    const today = clock.now().toISOString().slice(0, 10);
    const nextYear = `${Number(today.slice(0, 4)) + 1}${today.slice(4)}`;
    const lasting = (await staff.all('/v1/licences?status=licensed')).filter(
      ({ record }) => record.term.expiresOn > nextYear,
    );
    expect(lasting).not.toEqual([]);
    await office.restart(() => clock.set(noon(nextYear)));
    for (const { id, nextInspectionOn } of lasting) {
      expect(nextInspectionOn).toMatch(/^20/);
      await eventually(async () =>
        expect(await staff.all(`/v1/charges?stationId=${id}`)).toMatchObject([{ kind: 'spectrum_use' }]),
      );
    }
    expect((await staff.all('/v1/charges')).filter(({ aroseOn }) => aroseOn < today)).toEqual([]);
    expect(await began()).toHaveLength(1);
  });
});
