import { afterAll, beforeAll, describe, expect, it } from '@jest/globals';
import { EXAMPLE_INCUMBENT } from '../src/forms/example-incumbent.js';
import { application, BOTH_NOTES, neighbour, pointersOf, withChanges } from './support/client.js';
import { openOffice, startOffice, TestClock } from './support/service.js';

const incumbent = (id, set = {}) => withChanges(EXAMPLE_INCUMBENT, { id, ...set });

describe('searching', () => {
  let office;
  const names = {};
  const found = async (query) =>
    (await office.staff.all(`/v1/stations?${query}`))
      .map(({ id }) => names[id] ?? id)
      .sort()
      .join(' ');

  beforeAll(async () => {
    office = await startOffice({}, { clock: new TestClock('2027-04-01T01:00:00Z') });
    const { staff } = office;
    await staff.act('/v1/incumbents', [incumbent('radar'), incumbent('gone')]);
    await staff.act('/v1/incumbents/gone/retirement');
    names[(await staff.license(application({ 'applicant.name': "ＡＢＣ架空 100%' 株式会社" }))).id] = 'company';
    const applicant = {
      ...application().applicant,
      kind: 'individual',
      corporateNumber: undefined,
      name: '（架空の個人）',
    };
    const screened = await staff.submit(neighbour(10, { applicant }));
    await staff.act(`/v1/applications/${screened.id}/conditions`, {
      text: '架空町9-7の方向には発射しないこと。',
      reason: 'x',
    });
    names[(await staff.grant(screened)).id] = 'person';
  });
  afterAll(() => office.stop());

  it.each([
    ['', 'company person radar'],
    ['status=all', 'company gone person radar'],
    ['status=retired,provisional', 'gone person'],
    ['class=general_purpose', 'company person'],
    ['origin=incumbent', 'radar'],
    ['channel=18', 'person'],
    ['licensee=abc', 'company'],
    ["licensee=%25'", 'company'],
    ['prefecture=北海道', 'radar'],
    ['bureau=O', 'company person'],
    ['bureau=北海道総合通信局', 'radar'],
    ['expiresFrom=2032-03-31&expiresTo=2032-03-31', 'company'],
    ['expiresTo=2032-03-30', ''],
    // 0.1° of latitude is 11.12 km.
    ['latitude=24.79&longitude=125.3&radiusKm=11.11', 'company'],
    ['latitude=24.79&longitude=125.3&radiusKm=11.13', 'company person'],
    ['asOf=2027-04-01T09:59:59%2B09:00', ''],
  ])('?%s', async (query, expected) => expect(await found(query)).toBe(expected));

  it('names each bad parameter', async () => {
    const answer = await office.staff.get('/v1/stations?limit=1001&colour=red&radiusKm=5&asOf=yesterday');
    expect(pointersOf(answer)).toEqual(['/asOf', '/colour', '/latitude', '/limit', '/longitude']);
    expect(pointersOf(await office.staff.get('/v1/stations?cursor=made-up'))).toEqual(['/cursor']);
  });

  it('publishes no number, address, call name, position or name of an individual', async () => {
    const items = await office.anyone.all('/v1/public/stations?class=general_purpose');
    expect(items.map(({ licensee }) => licensee).sort()).toEqual([null, "ＡＢＣ架空 100%' 株式会社"]);
    for (const { site, conditions } of items) {
      expect([site, conditions]).toEqual([{ prefecture: '沖縄県', municipality: '宮古島市' }, BOTH_NOTES]);
    }
    expect(JSON.stringify(items)).not.toMatch(/-LR-|架空町|きしょうレーダー|架空の個人|24\.[78]9|宮古（/);
    expect((await office.anyone.get('/v1/public/stations?licensee=個人')).status).toBe(422);
  });

  it('exports GeoJSON under the same filters', async () => {
    const { body, headers } = await office.staff.get('/v1/exports/stations?format=geojson&channel=19');
    expect(headers.get('content-type')).toContain('application/geo+json');
    expect(body.features).toMatchObject([{ geometry: { coordinates: [125.3, 24.79] } }]);
  });
});

describe('a large import', () => {
  const many = Array.from({ length: 2500 }, (_, index) => incumbent(`r${String(index).padStart(4, '0')}`));

  it('is staged in chunks, takes effect with its last event, and pages stably while stations are added', async () => {
    const { staff } = await openOffice();
    expect(await staff.act('/v1/incumbents', many)).toMatchObject({ added: 2500 });
    const types = (await staff.all('/v1/events')).map(({ type }) => type);
    expect(types.join(' ')).toMatch(/^(IncumbentsStaged ){2,}IncumbentsRegistered$/);

    const first = await staff.read('/v1/stations?limit=1000');
    await staff.act('/v1/incumbents', incumbent('a-first'));
    const second = await staff.read(`/v1/stations?limit=1000&cursor=${first.nextCursor}`);
    expect([...first.items, ...second.items].map(({ id }) => id)).toEqual(many.slice(0, 2000).map(({ id }) => id));
  });

  it('has no effect if it fails before its last event, or if one station is bad', async () => {
    const wrapStore = (store) => ({
      ...store,
      append: (stream, revision, events) =>
        events[0].type === 'IncumbentsRegistered'
          ? Promise.reject(new Error('invented'))
          : store.append(stream, revision, events),
    });
    const { staff } = await openOffice({}, { wrapStore });
    expect((await staff.post('/v1/incumbents', many)).status).toBe(500);
    expect(pointersOf(await staff.post('/v1/incumbents', [many[0], incumbent('b', { 'site.latitude': 99 })]))).toEqual([
      '/1/site/latitude',
    ]);
    expect(await staff.all('/v1/stations?status=all')).toEqual([]);
    expect((await staff.act('/v1/screenings', application({ site: { ...EXAMPLE_INCUMBENT.site } }))).links).toEqual([]);
  });
});

describe('exported incumbents', () => {
  it.each(['csv', 'xlsx'])('import again unchanged from %s', async (format) => {
    const { staff } = await openOffice();
    await staff.act('/v1/incumbents', [
      incumbent('007', { licensee: '=SUM(1,2)' }),
      incumbent('十勝', { mask: { adjacentDb: 55, alternateDb: 66 } }),
    ]);
    const { bytes, headers } = await staff.get(`/v1/exports/stations?origin=incumbent&format=${format}`);
    const again = await staff.post('/v1/incumbents', bytes, { 'content-type': headers.get('content-type') });
    expect(again.body).toMatchObject({ added: 0, changed: 0, unchanged: 2 });
  });

  it('import again unchanged from the JSON register', async () => {
    const { staff } = await openOffice();
    await staff.act('/v1/incumbents', incumbent('a'));
    expect(await staff.act('/v1/incumbents', await staff.all('/v1/stations'))).toMatchObject({ unchanged: 1 });
  });
});

describe('the queue and the feed', () => {
  it('keep their order, and an amended application keeps its place', async () => {
    const { staff } = await openOffice();
    const [first, second] = [await staff.submit(), await staff.submit(neighbour(1))];
    await staff.act(`/v1/applications/${first.id}/amendments`, application({ 'site.antennaHeightM': 21 }));
    await staff.screened(first.id);
    expect((await staff.all('/v1/queue')).map(({ id }) => id)).toEqual([first.id, second.id]);

    const start = await staff.read('/v1/events?limit=1');
    expect(start.items).toMatchObject([{ type: 'ApplicationSubmitted', actor: 'invented-examiner', revision: 1 }]);
    const rest = await staff.read(`/v1/events?cursor=${start.nextCursor}`);
    expect(rest.items[0]).toMatchObject({
      correlationId: start.items[0].correlationId,
      causationId: start.items[0].id,
    });
    expect(rest.nextCursor).toBeNull();
    await staff.act(`/v1/applications/${second.id}/conditions`, { text: 'x', reason: 'x' });
    const later = await staff.read(`/v1/events?cursor=${rest.resumeCursor}`);
    expect(later.items.findLast(({ streamId }) => streamId.startsWith('application-')).type).toBe('ConditionAttached');
    expect(later.items.filter(({ id }) => rest.items.some((seen) => seen.id === id))).toEqual([]);
  });
});
