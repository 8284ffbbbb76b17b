import { expect, it } from '@jest/globals';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { EVENT_SCHEMAS } from '../../src/catalogue.js';
import { EventLog } from '../../src/platform/log/event-log.js';
import { openStore } from '../../src/platform/store/open-store.js';
import { NO_TERRAIN } from '../../src/radio/terrain.js';
import { ruleBookOn } from '../../src/rules/rule-book.js';
import { sendStep } from '../simulation/over-http.js';
import { FIRST_DAY, simulate, Tally } from '../simulation/simulate.js';
import { clientOf, tokenFor } from '../support/client.js';
import { runCli, spawnService } from '../support/process.js';
import { wholeLog } from '../support/whole-log.js';
import { dice, SEED } from './load.js';
import { finallyDo, settingsWith } from './rig.js';

const STEPS = Number(process.env.FAULT_STEPS ?? 150);
const MORTAL = fileURLToPath(new URL('mortal-service.ts', import.meta.url));

/** The service as a process that kills itself around some append, and is killed whenever days pass. */
async function onMortalService(env) {
  const roll = dice(SEED);
  let life;
  let today = FIRST_DAY;
  const isAlive = () => life?.child.exitCode === null && life.child.signalCode === null;
  const counts = { lives: 0, retries: 0 };
  finallyDo(() => life?.kill('SIGKILL'));

  async function revive() {
    while (!isAlive()) {
      counts.lives++;
      const fate = { TODAY: today, KILL_POINTS: ['before any', 'after any'][roll(2)], SPARE: String(5 + roll(40)) };
      life = await spawnService({ ...env, ...fate }, [MORTAL]).catch((error) => {
        if (!/^Killed /m.test(error.message)) throw error;
      });
    }
  }

  await revive();
  const store = await openStore({ dataDir: env.DATA_DIR, readOnly: true });
  finallyDo(() => store.close());
  const log = new EventLog(store, EVENT_SCHEMAS);

  return {
    counts,
    log,
    terrain: NO_TERRAIN,
    ruleBook: ruleBookOn(FIRST_DAY),
    mishaps: ['no pause'],
    patience: 1500,
    rest: (mishap) => !mishap,
    eventsAfter: async (position) => (await revive(), wholeLog(log, position)),
    kill: () => life.kill('SIGKILL'),

    async setDay(day) {
      await life.kill('SIGKILL');
      today = day;
    },

    /** A step that gets no answer is sent again under its key. */
    async perform(step) {
      const token = tokenFor(join(env.DATA_DIR, 'local.key'), step.caller.roles, step.caller.subject);
      for (; ; counts.retries++) {
        await revive();
        const answer = await sendStep(clientOf(life.url, token), step).catch(() => void 0);
        if (answer) return answer;
        await life.exited;
      }
    },
  };
}

it(
  `keeps the invariants, and charges once, through kills among ${STEPS} acts drawn from all that there are`,
  async () => {
    const env = settingsWith({ CORRECTION_DAYS: '30' });
    const driver = await onMortalService(env);
    const tally = new Tally();
    await simulate(driver, { seed: SEED, steps: STEPS, tally });
    await driver.kill();

    // Each attempt at a command has a correlation id of its own, so one that took effect twice would show two.
    const keyed = (await wholeLog(driver.log)).map(({ metadata }) => metadata).filter((each) => each.idempotency);
    const attempts = Map.groupBy(keyed, ({ idempotency }) => idempotency.key).values();
    expect([...attempts].filter((all) => new Set(all.map((each) => each.correlationId)).size > 1)).toEqual([]);
    expect(driver.counts.retries).toBeGreaterThan(0);
    expect(await runCli(['verify', '--rescreen', '--invariants'], env)).toMatchObject({ code: 0 });
    const { lives, retries } = driver.counts;
    process.stderr.write(
      `${lives} kills, ${retries} acts sent again, ${tally.successes.size} sorts of act (seed ${SEED})\n`,
    );
  },
  120_000 + STEPS * 3000,
);
