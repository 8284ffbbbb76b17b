import { expect, it, jest } from '@jest/globals';
import { StoreUnavailableError } from '../../src/platform/store/event-store.js';
import { Surveyor } from '../../src/spectrum/surveyor.js';
import { eventually } from '../support/client.js';
import { startOffice } from '../support/service.js';
import { fastClock } from './fast-clock.js';
import { dice, expectNothingLost, progressOf, SEED, startLoad } from './load.js';
import { finallyDo, settingsWith } from './rig.js';

async function officeUnderLoad(wrapStore?) {
  const env = settingsWith({ LOG_LEVEL: 'silent' });
  const office = await startOffice(env, { clock: fastClock(Number(env.EPOCH_MS)), wrapStore });
  const load = startLoad(env, () => office.service.url);
  finallyDo(() => load.abandon().then(office.stop));
  async function finish(title) {
    await load.stop();
    await office.stop();
    await expectNothingLost(title, load, env);
  }
  return { office, load, finish };
}

it('stores once what was written but never acknowledged by the store', async () => {
  const roll = dice(SEED);
  let lost = 0;
  const unreliable =
    (write) =>
    async (...args) => {
      const result = await write(...args);
      if (roll(15) > 0) return result;
      lost++;
      throw new StoreUnavailableError('The acknowledgement was lost');
    };
  const { load, finish } = await officeUnderLoad((store) => ({
    ...store,
    append: unreliable(store.append),
    writeSlot: unreliable(store.writeSlot),
  }));
  await progressOf(load, 50);
  await load.stop();
  expect(lost).toBeGreaterThan(5);
  await finish(`${lost} lost acknowledgements`);
}, 300_000);

it('parks the file whose handler throws, serves the others, and takes it up again by itself', async () => {
  const { screen } = Surveyor.prototype;
  let poisoned;
  const broken = jest.spyOn(Surveyor.prototype, 'screen').mockImplementation(function (this: Surveyor, proposal, band) {
    if (proposal.stationId === (poisoned ??= proposal.stationId)) throw new Error('invented fault');
    return screen.call(this, proposal, band);
  });
  const { office, load, finish } = await officeUnderLoad();
  const admin = office.as('admin');
  const parked = () => ({ items: [{ saga: 'application', id: poisoned, cause: 'invented fault' }] });

  await eventually(async () => expect(await admin.read('/v1/admin/parked')).toMatchObject(parked()));
  await progressOf(load, 20);
  expect((await admin.send('POST', '/v1/admin/parked/retry')).body).toMatchObject(parked());
  broken.mockRestore();
  await eventually(async () => expect(await admin.read('/v1/admin/parked')).toEqual({ items: [] }), 120_000);
  await finish('A handler that throws');
}, 300_000);
