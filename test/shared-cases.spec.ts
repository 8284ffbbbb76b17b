import { expect, it } from '@jest/globals';
import { readFileSync } from 'node:fs';
import { BOTH_NOTES, withChanges } from './support/client.js';
import { openOffice } from './support/service.js';
import { describeShared, sharedJson, sharedPath } from './support/shared.js';

const nameOf = ({ channel, swapped }) => `${channel}${swapped ? 's' : ''}`;

describeShared('the worked assignments, over HTTP', () => {
  it.each<any>(sharedJson('cases/assignments.json'))('$name', async ({ incumbents, terrain, steps }) => {
    const { staff } = await openOffice(terrain ? { TERRAIN_DIR: sharedPath(terrain) } : {});
    const stations = typeof incumbents === 'string' ? sharedJson(incumbents) : incumbents;
    if (stations.length > 0) await staff.act('/v1/incumbents', stations);

    const ids = {};
    for (const [index, { set, assignment, usable, worstLinks }] of steps.entries()) {
      const body = withChanges(sharedJson('cases/application.json'), set);
      const dryRun = await staff.act('/v1/screenings', body);
      const application = await staff.submit(body);
      ids[`step-${index + 1}`] = application.id;
      const { candidates, links, linksOf } = application.screening;

      expect(application).toMatchObject(
        assignment
          ? { status: 'awaiting_decision', assignment, conditions: BOTH_NOTES }
          : { status: 'needs_correction', assignment: null },
      );
      expect(
        candidates
          .filter((each) => each.usable)
          .map(nameOf)
          .join(' '),
      ).toBe(usable);
      expect(nameOf(linksOf)).toBe(nameOf(worstLinks));
      expect(links.slice(0, 3)).toHaveLength(worstLinks.links.length);
      worstLinks.links.forEach(({ stationId, direction, coordinated, ...figures }, place) => {
        expect(links[place]).toMatchObject({ stationId: ids[stationId] ?? stationId, direction, coordinated });
        for (const [term, value] of Object.entries<number>(figures)) expect(links[place][term]).toBeCloseTo(value, 1);
      });
      expect([dryRun.candidates, dryRun.links]).toEqual([candidates, links]);
    }
  });

  it('finds no channel beside a summit radar that was typed at 0 m', async () => {
    const { staff } = await openOffice({ TERRAIN_DIR: sharedPath('cases/files/terrain/reference') });
    const table = readFileSync(sharedPath('cases/files/tables/incumbent-under-ground.csv'));
    expect(await staff.post('/v1/incumbents', table, { 'content-type': 'text/csv' })).toMatchObject({ status: 201 });
    const site = { 'site.latitude': 35.5, 'site.longitude': 138.9, 'site.groundElevationM': 100 };
    const { candidates } = await staff.act('/v1/screenings', withChanges(sharedJson('cases/application.json'), site));
    expect(candidates.map(({ usable }) => usable)).toEqual(Array(38).fill(false));
  });

  it('takes the same stations from the plain CSV and from the one that Japanese Excel saved', async () => {
    const { staff } = await openOffice();
    const send = (name) =>
      staff.post('/v1/incumbents', readFileSync(sharedPath(`cases/${name}`)), { 'content-type': 'text/csv' });
    expect(await send('incumbents.csv')).toMatchObject({ status: 201, body: { added: 4 } });
    expect(await send('incumbents-excel-ja.csv')).toMatchObject({ status: 200, body: { unchanged: 4 } });
    expect(await staff.all('/v1/events')).toHaveLength(1);
  });
});
