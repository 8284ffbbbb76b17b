import { expect, it } from '@jest/globals';
import { setTimeout as sleep } from 'node:timers/promises';
import { BandLedger } from '../src/spectrum/band-ledger.js';
import { Surveyor } from '../src/spectrum/surveyor.js';
import { application, eventually, neighbour } from './support/client.js';
import { expectSoundRecord } from './support/invariants.js';
import { runCli } from './support/process.js';
import { smallRadar } from './support/radars.js';
import { openOffice } from './support/service.js';

it('takes from the second thread the very result that it would work out itself', async () => {
  const { staff, service } = await openOffice();
  await staff.act('/v1/incumbents', smallRadar());
  const [surveyor, band] = [service.app.get(Surveyor), await service.app.get(BandLedger).read()];
  const proposal = { stationId: 'invented', particulars: application(), coordinations: [], preference: null };
  const { id, screenedAt, ...own } = surveyor.screen(proposal, band);

  await surveyor.lookAhead([proposal], band);
  expect(surveyor.forecastsUsed).toBe(0);
  expect(surveyor.screen(proposal, band)).toMatchObject(JSON.parse(JSON.stringify(own)));
  expect(surveyor.forecastsUsed).toBe(1);
});

it('screens a backlog in order and reproducibly, though a radar comes in the middle of it', async () => {
  const { promise: isFiled, resolve: allFiled } = Promise.withResolvers<void>();
  let holds = 0;
  const wrapStore = (store) => ({
    ...store,
    async append(streamId, revision, events) {
      // The pauses let the second thread start, and get ahead.
      if (events[0].type === 'ChannelHeld') await isFiled.then(() => sleep(150));
      if (events[0].type === 'ApplicationScreened' && ++holds === 14)
        await office.staff.act('/v1/incumbents', { ...smallRadar(), site: neighbour(1500).site });
      return store.append(streamId, revision, events);
    },
  });
  const office = await openOffice({}, { wrapStore });
  const ids = [];
  for (let step = 0; step < 18; step++) ids.push((await office.staff.act('/v1/applications', neighbour(step))).id);
  allFiled();

  const channels = [];
  for (const id of ids) channels.push((await office.staff.screened(id)).assignment.channel);
  expect(channels).toEqual(ids.map((_, step) => 19 - step));
  await eventually(() => expectSoundRecord(office.staff));
  const { stdout } = await runCli(['verify', '--rescreen'], { DATA_DIR: office.dataDir });
  expect(stdout).toContain('Screenings: 18 the same, 0 only reworded, 0 different');
});
