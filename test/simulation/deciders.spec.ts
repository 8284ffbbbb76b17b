import { expect, it } from '@jest/globals';
import { openTerrain } from '../../src/terrain/open-terrain.js';
import { hillsFolder } from './hills.js';
import { onDeciders } from './on-deciders.js';
import { simulate, Tally } from './simulate.js';

const FIRST_SEED = Number(process.env.SIMULATION_SEED ?? 1);
const STEPS = Number(process.env.SIMULATION_STEPS ?? 1500);
const STEPS_PER_SEED = 250;
const SEEDS = Array.from({ length: Math.ceil(STEPS / STEPS_PER_SEED) }, (_, index) => FIRST_SEED + index);

const TERRAINS = [await openTerrain(undefined), await openTerrain(hillsFolder())];
const SETTINGS = [{}, {}, {}, { COMMON_EXPIRY_YEAR: '2027' }, { MASK_ORIGIN: 'carrier' }];
const tally = new Tally();

async function play(seed) {
  const driver = await onDeciders(TERRAINS[seed % 3 === 0 ? 1 : 0], SETTINGS[seed % SETTINGS.length]);
  await simulate(driver, { seed, steps: STEPS_PER_SEED, tally });
}

it.each(SEEDS)('the invariants hold on the deciders after each step of seed %i', play);

it('moves a station up once the one that gave way to it has freed a better channel', () => play(124));

// One seed alone is a replay. A new act shifts every draw, so a rare one is given some more seeds.
(SEEDS.length > 1 ? it : it.skip)(
  'every act has succeeded',
  async () => {
    for (let more = 1; more <= 15 && tally.neverDone.length > 0; more++) await play(SEEDS.at(-1) + more);
    expect(tally.neverDone).toEqual([]);
    if (!process.env.SIMULATION_STEPS) return;
    const [acts, events] = [tally.successes, tally.events].map((counts) =>
      [...counts.values()].reduce((a, b) => a + b),
    );
    process.stderr.write(
      `${tally.steps} steps: ${acts} acts succeeded, and ${events} events of ${tally.events.size} types were stored.\n`,
    );
  },
  180_000,
);
