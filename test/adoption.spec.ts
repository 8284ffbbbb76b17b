import { describe, expect, it } from '@jest/globals';
import { StoreUnavailableError } from '../src/platform/store/event-store.js';
import { application, BOTH_NOTES, eventually, grantOf, neighbour, pointersOf } from './support/client.js';
import { paperLicence, paperStation } from './support/paper.js';
import { smallRadar } from './support/radars.js';
import { openOffice, TestClock } from './support/service.js';

const id = '沖縄・平良(1)';
const [incumbent, licence, station] = ['incumbents', 'licences', 'stations'].map(
  (collection) => `/v1/${collection}/${encodeURIComponent(id)}`,
);

async function withPaperStation(overrides = {}) {
  const clock = new TestClock('2027-04-12T03:00:00Z');
  const office = await openOffice({}, { clock, ...overrides });
  await office.staff.act('/v1/incumbents', paperStation({ id }));
  const adopt = (set = {}) => office.staff.act(`${incumbent}/adoption`, paperLicence(set));
  return { office, staff: office.staff, clock, adopt };
}

describe('adopting a paper licence', () => {
  it('gives a licence under the same id, and the register keeps the history', async () => {
    const { office, staff, clock } = await withPaperStation();
    const before = await staff.get(station);
    clock.set('2027-04-13T03:00:00Z');
    const answer = await staff.post(`${incumbent}/adoption`, paperLicence({ owner: 'invented-holder' }));
    expect([answer.status, answer.headers.get('location')]).toEqual([201, licence]);
    expect(await office.as('applicant', 'invented-holder').read(licence)).toMatchObject({
      id,
      status: 'licensed',
      mayOperate: true,
      conditions: BOTH_NOTES,
      assignment: { channel: 19, swapped: false },
      record: {
        licence: { date: '2025-04-01', number: '沖架第101号' },
        term: { startsOn: '2025-04-01', expiresOn: '2030-03-31' },
      },
    });
    expect((await office.as('applicant', 'invented-stranger').get(licence)).status).toBe(404);
    expect((await staff.get(`${licence}/events`)).status).toBe(200);

    const after = await staff.get(station, { 'if-none-match': before.headers.get('etag') });
    expect(after.body).toMatchObject({ status: 'licensed', licenceId: id, channel: 19 });
    expect(await staff.read(`${station}?asOf=2027-04-12T12:00:00Z`)).toEqual(before.body);
    expect(await staff.all('/v1/stations')).toHaveLength(1);
    expect((await staff.post(`${incumbent}/retirement`, { reason: '試験' })).status).toBe(404);
  });

  it('keeps the channel through a crash between the ledger and the licence', async () => {
    const failing = (store) => ({
      ...store,
      append: (streamId, revision, events) =>
        events[0].type === 'LicenceAdopted'
          ? Promise.reject(new StoreUnavailableError('invented'))
          : store.append(streamId, revision, events),
    });
    const { office, staff, clock, adopt } = await withPaperStation({ wrapStore: failing });
    expect((await staff.post(`${incumbent}/adoption`, paperLicence())).status).toBe(503);
    expect((await staff.get(licence)).status).toBe(404);
    expect((await staff.act('/v1/screenings', neighbour(1))).assignment.channel).toBe(18);

    await office.restart(undefined, { clock });
    await eventually(async () => expect((await staff.read(licence)).adoption.by).toBe('invented-examiner'));
    expect((await staff.submit(neighbour(1))).assignment.channel).toBe(18);
    await adopt();
    expect((await staff.all('/v1/events')).filter(({ type }) => /Adopted/.test(type))).toHaveLength(2);
  });

  it('keeps its open case, and puts a standing power limit on the licence', async () => {
    const { office, staff, adopt } = await withPaperStation();
    await staff.act('/v1/incumbents', smallRadar());
    const [open] = await staff.all('/v1/cases');
    const report = await staff.act('/v1/cases', { stationId: id, description: '映像が乱れる。' });
    await staff.act(`/v1/cases/${report.id}/closure`, { measure: 'power_limit', maxPowerW: 150, reason: '減力' });

    expect(await adopt({ owner: 'invented-holder' })).toMatchObject({
      openCases: [{ id: open.id }],
      measures: [{ caseId: report.id, maxPowerW: 150 }],
      restrictions: [{ maxPowerW: 150 }],
    });
    expect(await office.as('applicant', 'invented-holder').all('/v1/cases')).toMatchObject([
      { id: open.id, licenceId: id },
      { id: report.id },
    ]);
  });

  it('answers to a radar that comes later', async () => {
    const { staff, adopt } = await withPaperStation();
    await adopt();
    await staff.act('/v1/incumbents', smallRadar());
    expect(await staff.all('/v1/cases')).toMatchObject([{ stationId: id, licenceId: id, status: 'open' }]);
  });

  it('leaves an applicant the consent that it gave as an incumbent', async () => {
    const { staff, adopt } = await withPaperStation();
    const coordinations = [{ stationId: id, reference: '架空の同意書' }];
    const filed = await staff.submit(neighbour(1, { coordinations }));
    await adopt();
    expect(await staff.grant(filed)).toMatchObject({ status: 'granted', assignment: { channel: 19 } });
  });

  it('shares its call name with no station granted here, earlier or later', async () => {
    const { staff, adopt } = await withPaperStation();
    await staff.grant(await staff.submit(neighbour(1)), { callName: 'かくう 1' });
    const clash = await staff.post(`${incumbent}/adoption`, paperLicence({ callName: 'かくう１' }));
    expect([clash.status, ...pointersOf(clash)]).toEqual([409, '/callName']);
    const { callName } = await adopt();
    const later = await staff.submit(neighbour(2));
    expect((await staff.post(`/v1/applications/${later.id}/grant`, { ...grantOf(later), callName })).status).toBe(409);
  });

  it('is passed over by an import of its old row, and cannot be changed by one', async () => {
    const { staff, adopt } = await withPaperStation();
    await adopt();
    const again = await staff.act('/v1/incumbents', [paperStation({ id }), smallRadar()]);
    expect(again).toMatchObject({ added: 1, unchanged: 1 });
    const moved = [smallRadar({ id: 'invented-other' }), paperStation({ id, 'site.latitude': 25 })];
    expect(pointersOf(await staff.post('/v1/incumbents', moved))).toEqual(['/1/id']);
    expect(await staff.all('/v1/stations')).toHaveLength(2);
  });
});

describe('an adopted licence', () => {
  it('is sanctioned, succeeded, renewed, closed and reinstated like any other', async () => {
    const { staff, clock, adopt } = await withPaperStation();
    await adopt();
    const reason = '試験';
    await staff.act(`${licence}/restrictions`, { maxPowerW: 100, reason });
    expect((await staff.act(`${licence}/suspension`)).status).toBe('suspended');
    const successor = application().applicant;
    await staff.act(`${licence}/succession`, { kind: 'transfer', successor, owner: 'invented-heir', reason });
    await staff.act(`${licence}/succession-decision`, { granted: true, reason });
    clock.set('2029-10-01T03:00:00Z');
    await staff.act(`${licence}/renewal`);
    expect((await staff.act(`${licence}/renewal-decision`, { granted: true, reason })).record).toMatchObject({
      licence: { number: '沖架第101号' },
      licensee: { name: successor.name },
      term: { startsOn: '2030-04-01', expiresOn: '2035-03-31' },
    });
    const record = await staff.read(`${licence}/record`);
    expect(record).toContain('沖架第101号');
    expect(record).not.toMatch(/undefined|NaN|\/v1\/applications\//);
    await staff.act(`${licence}/closure`);
    expect((await staff.act('/v1/screenings', neighbour(1))).assignment.channel).toBe(19);
    await staff.act(`${licence}/reinstatement`);
    await staff.act(`${licence}/corrections`, { address: '沖縄県宮古島市架空町2-2', reason });
    expect((await staff.submit(neighbour(1))).assignment.channel).toBe(18);
    const { items } = await staff.read(`${licence}/notices`);
    expect(await staff.read(`${licence}/notices/${items.at(-1).id}`)).not.toMatch(/undefined|NaN/);
    expect(await staff.read(`/desk/licences/${encodeURIComponent(id)}`)).not.toMatch(/undefined|NaN/);
  });

  it('is ordered to another channel with no more declared than its paper gave', async () => {
    const { staff, adopt } = await withPaperStation();
    await adopt();
    await staff.act('/v1/incumbents', smallRadar());
    const { change } = await staff.act(`${licence}/changes`, { channel: 17, byOrder: true, reason: '注1 のため' });
    const order = await staff.screened(change.applicationId);
    await staff.grant(order);
    for (const page of ['report', 'advice']) {
      expect(JSON.stringify(await staff.read(`/v1/applications/${order.id}/${page}`))).not.toMatch(/undefined|NaN/);
    }
    expect(await staff.read(licence)).toMatchObject({ assignment: { channel: 17 }, change: null });
    const [{ id: caseId }] = await staff.all('/v1/cases');
    await staff.act(`/v1/cases/${caseId}/closure`, { measure: 'station_changed', reason: '変更を確認した' });
  });

  it('is told when the channel that it asks for is taken', async () => {
    const { staff, adopt } = await withPaperStation();
    await adopt();
    await staff.submit(neighbour(1));
    const { change } = await staff.act(`${licence}/changes`, { channel: 18, reason: '試験' });
    expect((await staff.screened(change.applicationId)).status).toBe('needs_correction');
    expect(await staff.read(`/v1/applications/${change.applicationId}/report`)).not.toMatch(/undefined|NaN/);
  });

  it('amends its change, giving the 法人番号 that its paper lacked, but not another name', async () => {
    const { staff, adopt } = await withPaperStation();
    const { applicant: known } = (await adopt()).particulars;
    const { change } = await staff.act(`${licence}/changes`, { channel: 17, reason: '試験' });
    await staff.screened(change.applicationId);
    const applicant = { ...known, corporateNumber: '8000000000001' };
    const amend = (set) => staff.post(`/v1/applications/${change.applicationId}/amendments`, application(set));
    expect(pointersOf(await amend({ applicant: { ...applicant, name: '別の会社' } }))).toEqual(['/applicant']);
    expect((await amend({ applicant })).status).toBe(202);
    expect((await staff.screened(change.applicationId)).particulars.applicant).toEqual(applicant);
  });

  it('moves after an inspection, and then lowers its power by declaring its equipment', async () => {
    const { staff, adopt } = await withPaperStation();
    await adopt();
    const change = async (body) =>
      staff.grant(await staff.screened((await staff.act(`${licence}/changes`, body)).change.applicationId));
    const reason = '試験';
    await change({ site: { ...paperStation().site, antennaHeightM: 30 }, reason });
    await staff.act(`${licence}/completion`);
    const moved = await staff.act(`${licence}/inspections`, { passed: true, reason });
    expect(moved.record.site.antennaHeightM).toBe(30);

    const { transmitter, antenna, receiver, operation, csProtection } = application({
      'transmitter.emissions.0.peakPowerW': 150,
    });
    const partial = await staff.post(`${licence}/changes`, { transmitter, reason });
    expect(pointersOf(partial)).toEqual(['/antenna', '/csProtection', '/operation', '/receiver']);
    await change({ transmitter, antenna, receiver, operation, csProtection, byOrder: true, reason });
    expect(await staff.read(licence)).toMatchObject({ change: null, particulars: { transmitter, receiver } });
  });
});

describe('a table of paper licences', () => {
  const CSV = { 'content-type': 'text/csv' };
  const table = (...rows) =>
    ['書面の免許の一覧', '識別子,免許人,免許番号,免許の年月日,有効期間,免許人の区分,住所,識別信号', ...rows].join('\n');
  const first = 'a,架空気象サービス株式会社,沖架第1号,令和7年4月1日,令和12年3月31日まで,会社,架空町1,かくう1';
  const second = 'b,別の会社,沖架第2号,2026/1/5,R13.1.4,個人,架空町2,かくう2';

  async function withTwoStations() {
    const { staff } = await withPaperStation();
    await staff.act('/v1/incumbents', [paperStation({ id: 'a' }), paperStation({ id: 'b' })]);
    return { staff, send: (body, path = '') => staff.post(`/v1/incumbents/adoptions${path}`, body, CSV) };
  }

  it('is previewed, adopted, and changes nothing the second time', async () => {
    const { staff, send } = await withTwoStations();
    expect((await send(table(first, second), '/preview')).body).toMatchObject({
      licences: [
        { row: 3, stationId: 'a', paper: { term: { startsOn: '2025-04-01', expiresOn: '2030-03-31' } } },
        { row: 4, stationId: 'b', paper: { licenseeKind: 'individual', term: { expiresOn: '2031-01-04' } } },
      ],
      warnings: [{ row: 4 }],
    });
    expect(await staff.all('/v1/licences')).toEqual([]);
    expect(await send(table(first, second))).toMatchObject({ status: 201, body: { adopted: 2 } });
    expect(await staff.all('/v1/licences')).toMatchObject([{ id: 'a' }, { id: 'b' }]);
    expect(await send(table(first, second))).toMatchObject({ status: 200, body: { adopted: 0, unchanged: 2 } });
  });

  it('stores no row if one is wrong, and names row and column', async () => {
    const { staff, send } = await withTwoStations();
    const { status, body } = await send(table(first, second.replace('第2号', '第１号'), second.replace('b', 'c')));
    expect([status, ...body.errors.map(({ row, column }) => `${row} ${column}`)]).toEqual([
      422,
      '4 免許番号',
      '5 識別子',
      '5 識別信号',
    ]);
    expect((await staff.read('/v1/stations/a')).origin).toBe('incumbent');
  });

  it('has a template whose headers it reads', async () => {
    const { staff, send } = await withTwoStations();
    const { body } = await send((await staff.get('/v1/incumbents/adoptions/template')).bytes);
    expect(body.detail).toMatch(/has no licences under a header/);
  });
});
