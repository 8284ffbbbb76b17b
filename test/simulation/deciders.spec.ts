import { expect, it } from '@jest/globals';
import { openTerrain } from '../../src/terrain/open-terrain.js';
import { hillsFolder } from './hills.js';
import { onDeciders } from './on-deciders.js';
import { simulate, Tally } from './simulate.js';

const FIRST_SEED = Number(process.env.SIMULATION_SEED ?? 1);
const STEPS = Number(process.env.SIMULATION_STEPS ?? 2000);
const STEPS_PER_SEED = 250;
const SEEDS = Array.from({ length: Math.ceil(STEPS / STEPS_PER_SEED) }, (_, index) => FIRST_SEED + index);

const TERRAINS = [await openTerrain(undefined), await openTerrain(hillsFolder())];
const SETTINGS = [{}, {}, {}, { COMMON_EXPIRY_YEAR: '2027' }, { MASK_ORIGIN: 'carrier' }];
const tally = new Tally();

it.each(SEEDS)('the invariants hold on the deciders after each step of seed %i', async (seed) => {
  const driver = await onDeciders(TERRAINS[seed % 3 === 0 ? 1 : 0], SETTINGS[seed % SETTINGS.length]);
  await simulate(driver, { seed, steps: STEPS_PER_SEED, tally });
});

// One seed alone is a replay.
(SEEDS.length > 1 ? it : it.skip)('every act has succeeded', () => {
  if (process.env.SIMULATION_STEPS) {
    process.stderr.write(
      `${JSON.stringify([tally.steps, ...[tally.successes, tally.events].map(Object.fromEntries)])}\n`,
    );
  }
  expect(tally.neverDone).toEqual([]);
});
