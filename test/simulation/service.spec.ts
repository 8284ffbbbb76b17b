import { expect, it } from '@jest/globals';
import { runCli } from '../support/process.js';
import { scratch } from '../support/record.js';
import { hillsFolder } from './hills.js';
import { onService } from './on-service.js';
import { simulate } from './simulate.js';

const seed = Number(process.env.SIMULATION_SEED ?? 1);
const steps = Number(process.env.SIMULATION_STEPS ?? 150);

it(
  `the invariants hold in the service after each step of seed ${seed}, and its store verifies`,
  async () => {
    const env = { DATA_DIR: scratch(), TERRAIN_DIR: hillsFolder() };
    const driver = await onService(env);
    await simulate(driver, { seed, steps });
    await driver.service.stop();

    expect(await runCli(['verify', '--rescreen', '--invariants'], env)).toMatchObject({
      code: 0,
      stdout: expect.stringContaining('Invariants: 0 in breach, 0 that'),
    });
  },
  60_000 + steps * 500,
);
