import { describe, expect, it } from '@jest/globals';
import { application, neighbour, pointersOf } from './support/client.js';
import { nearRadar, smallRadar } from './support/radars.js';
import { openOffice } from './support/service.js';
import { describeShared, sharedJson, sharedPath } from './support/shared.js';
import { geoTiff, terrainFolder } from './support/terrain.js';

const onAPlain = () =>
  openOffice({
    TERRAIN_DIR: terrainFolder({ 'plain.tif': geoTiff(() => 45, { west: 125, north: 25.5, columns: 60, rows: 100 }) }),
  });

describe('advice', () => {
  it('is the same before and after filing, and stores nothing', async () => {
    const { staff } = await onAPlain();
    await staff.act('/v1/incumbents', smallRadar());
    const before = await staff.act('/v1/screenings/advice', application());
    expect(await staff.all('/v1/events')).toHaveLength(1);
    // The hand calculation beside `smallRadar`.
    expect(before).toMatchObject({
      channel: 17,
      notice: { en: expect.stringContaining('no part of the criteria') },
      links: [{ stationId: 'invented-near', ruleDbm: expect.closeTo(-127.66, 1), mechanism: 'line_of_sight' }],
      aggregate: [{ withoutDbm: null, withDbm: expect.closeTo(-127.66, 1), stations: 0 }],
      safest: { channel: 17, swapped: false },
    });

    const filed = await staff.submit();
    const events = await staff.all('/v1/events');
    expect(await staff.read(`/v1/applications/${filed.id}/advice`)).toEqual(before);
    expect(await staff.all('/v1/events')).toEqual(events);
  });

  it('keeps to the assigned channel when a better one comes free, and sums the band as it is now', async () => {
    const { staff } = await onAPlain();
    await staff.act('/v1/incumbents', smallRadar());
    const first = await staff.submit(neighbour(1));
    const { id, assignment } = await staff.grant(await staff.submit());
    const advice = () => staff.read(`/v1/applications/${id}/advice`);
    expect(assignment.channel).toBe(16);
    expect((await advice()).aggregate).toMatchObject([{ stations: 1 }]);
    expect(JSON.stringify(await advice())).not.toContain(first.id);

    await staff.act(`/v1/applications/${first.id}/withdrawal`);
    expect(await advice()).toMatchObject({ channel: 16, aggregate: [{ stations: 0 }], safest: { channel: 17 } });
  });

  it('is for the best candidate when none is usable, and lists a coordinated radar too', async () => {
    const { staff } = await onAPlain();
    await staff.act('/v1/incumbents', nearRadar());
    const { id, screening } = await staff.submit();
    expect(await staff.read(`/v1/applications/${id}/advice`)).toMatchObject({ ...screening.linksOf, safest: null });

    const coordinations = [{ stationId: 'invented-near', reference: '架空の合意' }];
    expect(await staff.act('/v1/screenings/advice', application({ coordinations }))).toMatchObject({
      channel: 19,
      links: [{ coordinated: true, percentOfTimeOver: 50 }],
    });
  });

  it('is for the owner and examiners, and names a bad field', async () => {
    const office = await openOffice();
    const owner = office.as('applicant', 'owner');
    const { id } = await owner.submit();
    const readers = [owner, office.staff, office.as('applicant', 'other'), office.as('reader'), office.anyone];
    const answers = await Promise.all(readers.map((reader) => reader.get(`/v1/applications/${id}/advice`)));
    expect(answers.map(({ status }) => status)).toEqual([200, 200, 404, 403, 401]);
    const refused = await owner.post('/v1/screenings/advice', application({ 'site.antennaHeightM': 0 }));
    expect([refused.status, pointersOf(refused)]).toEqual([422, ['/site/antennaHeightM']]);
  });

  it('follows the report as an annex, and the site check, with names as text', async () => {
    const { staff } = await onAPlain();
    await staff.act('/v1/incumbents', nearRadar({ 'site.name': '"<b>架空' }));
    const { id } = await staff.submit();
    const name = '&#34;&#60;b&#62;架空';
    const report = await staff.read(`/v1/applications/${id}/report?lang=en`);
    expect(report).toMatch(/Limits of the method.*Annex: advice.*no part of the criteria.*class="plot".*<table/s);
    expect(report).toContain(`Over the limit at ${name} for half of the year or more, in line of sight.`);
    const check = await staff.act('/map/dry-run?lang=ja', application());
    expect(check).toContain(`「${name}」では、見通し内の伝搬により、年間の半分以上、許容値を超えると見込まれる。`);
    for (const page of [report, check]) expect(page).not.toMatch(/<b>架空|NaN|undefined|<script|\sstyle=/);
  });

  it('draws nothing where the terrain is unknown, and says so', async () => {
    const { staff } = await openOffice();
    await staff.act('/v1/incumbents', nearRadar());
    const check = await staff.act('/map/dry-run?lang=en', application());
    expect(check).toContain('There is no figure where the terrain is unknown, on the way to: 架空山');
    expect(check).not.toContain('class="plot"');
  });
});

describeShared('the worked advice, over HTTP', () => {
  it('has every link to 0.005 dB, which is the rounding of the cases', async () => {
    const { staff } = await openOffice({ TERRAIN_DIR: sharedPath('data/terrain/japan-1km') });
    await staff.act('/v1/incumbents', sharedJson('data/stations/xrain.json'));
    const example = sharedJson('cases/application.json');
    const cases = sharedJson('cases/advice.json');
    expect(cases).not.toHaveLength(0);
    for (const { site, links, ...candidate } of cases) {
      const nearly = links.map(({ stationId, ruleDbm, receivedDbm }) => ({
        stationId,
        ruleDbm: expect.closeTo(ruleDbm, 2),
        receivedDbm: Object.fromEntries(
          Object.entries<number>(receivedDbm).map(([p, dbm]) => [p, expect.closeTo(dbm, 2)]),
        ),
      }));
      const advice = await staff.act('/v1/screenings/advice', { ...example, site: { ...example.site, ...site } });
      expect(advice).toMatchObject({ ...candidate, links: nearly });
    }
  });
});
