import { expect } from '@jest/globals';
import { hash } from 'node:crypto';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { KINDS } from '../../src/catalogue.js';
import { Snapshot } from '../../src/invariants/snapshot.js';
import { LICENCE } from '../../src/licences/index.js';
import { idIn } from '../../src/platform/log/aggregates.js';
import { EventLog } from '../../src/platform/log/event-log.js';
import { ExpectedCharges } from '../simulation/charges.js';
import { idempotencyOf } from '../../src/platform/log/command-context.js';
import { openStore } from '../../src/platform/store/open-store.js';
import { scan } from '../../src/platform/store/subscription.js';
import { addDays, dayOf } from '../../src/rules/calendar.js';
import { clientOf, eventually, tokenFor } from '../support/client.js';
import { expectSoundRecord } from '../support/invariants.js';
import { runCli } from '../support/process.js';
import { startOffice } from '../support/service.js';
import { wholeLog } from '../support/whole-log.js';
import { fastClock } from './fast-clock.js';
import { STORIES } from './stories.js';

export const SEED = Number(process.env.FAULT_SEED ?? 1);
export const SETTINGS = { RATE_LIMIT_PER_MINUTE: '0', CORRECTION_DAYS: '1', SEAL_SECONDS: '1', LOG_LEVEL: 'error' };

const CLERKS = 4;
const CALLER = { subject: 'invented-clerk', roles: [] };

/** Gives whole numbers below its argument, the same ones for the same seed. */
export function dice(seed) {
  let rolls = 0;
  return (below) => hash('sha256', `${seed} ${rolls++}`, 'buffer').readUInt32BE() % below;
}

class Refusal extends Error {}

/**
 * Clerks who play the stories, and send each command again under its idempotency key until it is answered. `url` gives
 * undefined while there is no service. An outage can outlast a date in a command, so a refusal only ends its story.
 */
export function startLoad(env, url) {
  const clock = fastClock(Number(env.EPOCH_MS));
  const client = clientOf(
    url,
    tokenFor(env.LOCAL_KEY_FILE ?? join(env.DATA_DIR, 'local.key'), ['admin'], CALLER.subject),
  );
  const load = { acknowledged: [], refused: [], faults: [], retries: 0, unavailable: 0, stories: 0, stop, abandon };
  let [commands, isStopping, isAbandoned] = [0, false, false];

  async function answerTo(send) {
    for (; !isAbandoned; await sleep(50)) {
      if (!url()) continue;
      const answer = await send().catch(() => undefined);
      if (answer && answer.status !== 503) return answer;
      load.retries++;
      if (answer) load.unavailable++;
    }
    throw new Error('Abandoned');
  }

  const desk = {
    async act(path, body: any = { reason: '試験' }) {
      const key = `command-${++commands}`;
      const answer = await answerTo(() => client.post(path, body, { 'idempotency-key': key }));
      const command = { key: idempotencyOf(CALLER, key).key, path, status: answer.status };
      (answer.status < 300 ? load.acknowledged : load.refused).push(command);
      if (answer.status < 300) return answer.body;
      const isLawful = answer.status === 409 || answer.status === 422;
      throw new (isLawful ? Refusal : Error)(`${path}: ${JSON.stringify(answer.body)}`);
    },
    async until(path, holds: any = () => true) {
      for (let answers = 0; answers < 1000; answers++, await sleep(30)) {
        const { status, body } = await answerTo(() => client.get(path));
        if (status === 200 && holds(body)) return body;
        if (status >= 500) break;
      }
      throw new Error(`${path} is stuck, or fails`);
    },
    screened: (id) => desk.until(`/v1/applications/${id}`, ({ status }) => status !== 'submitted'),
  };

  async function work(clerk) {
    const roll = dice(SEED * 100 + clerk);
    for (let turn = 0; !isStopping; turn++) {
      const scene = {
        name: `invented-${clerk}-${turn}`,
        crowded: { latitude: 22 + 4 * roll(3) + roll(30) / 100, longitude: 124 + 5 * roll(5) },
        remote: { latitude: 38, longitude: 124 + 8 * clerk },
        inDays: (days) => addDays(dayOf(clock.now()), days),
      };
      await STORIES[(turn + 2 * clerk) % STORIES.length](desk, scene).then(
        () => load.stories++,
        (error) => error instanceof Refusal || load.faults.push(error.stack),
      );
    }
  }
  const clerks = Promise.all(Array.from({ length: CLERKS }, (_, clerk) => work(clerk)));

  /** Lets each story end, for which the service must be up. */
  function stop() {
    isStopping = true;
    return clerks;
  }
  function abandon() {
    isAbandoned = true;
    return stop();
  }
  return load;
}

/** Waits for `count` more commands to be acknowledged. */
export function progressOf(load, count = 30) {
  const goal = load.acknowledged.length + count;
  return eventually(() => expect(load.acknowledged.length).toBeGreaterThanOrEqual(goal), 60_000);
}

async function expectEachChargeOnce({ service }, today) {
  const [log, files, charges] = [service.app.get(EventLog), new Snapshot(KINDS), new ExpectedCharges()];
  for (const event of await wholeLog(log)) {
    files.apply(event);
    charges.note(event, files.files(LICENCE).get(idIn(LICENCE, event)));
  }
  expect([...charges.faults(files, today)]).toEqual([]);
}

/** What must hold after any fault. Stop the load and the service first. Prints the figures under `title`. */
export async function expectNothingLost(title, load, env) {
  expect(load.faults).toEqual([]);
  const end = fastClock(Number(env.EPOCH_MS)).now();
  const office = await startOffice({ ...env, LOG_LEVEL: 'silent' }, { clock: { now: () => end } });
  try {
    await eventually(() => expectSoundRecord(office.staff), 120_000);
    await eventually(() => expectEachChargeOnce(office, dayOf(end)), 120_000);
    await eventually(async () => expect(await office.as('admin').read('/v1/admin/parked')).toEqual({ items: [] }));
  } finally {
    await office.stop();
  }

  // Each attempt at a command has a correlation id of its own, so one that took effect twice would show two.
  const attempts = new Map();
  const store = await openStore({ url: env.EVENT_STORE_URL, dataDir: env.DATA_DIR, readOnly: true });
  for await (const page of scan(store)) {
    for (const { idempotency, correlationId } of page.map(({ metadata }) => metadata)) {
      if (idempotency) attempts.set(idempotency.key, (attempts.get(idempotency.key) ?? new Set()).add(correlationId));
    }
  }
  await store.close();
  expect(load.acknowledged.filter(({ key }) => attempts.get(key)?.size !== 1)).toEqual([]);
  expect(load.refused.filter(({ key }) => attempts.has(key))).toEqual([]);
  expect(attempts.size).toBe(load.acknowledged.length);
  expect(load.refused.length).toBeLessThan(load.acknowledged.length / 5);

  const verified = await runCli(['verify', '--rescreen', '--invariants'], env);
  expect(verified).toMatchObject({ code: 0 });
  const figures = [
    `${load.acknowledged.length} commands acknowledged, ${attempts.size} found, each once; ${load.refused.length} refused, none stored`,
    `${load.retries} requests sent again, ${load.unavailable} of them after a 503; ${load.stories} cases played to their end`,
    ...verified.stdout.split('\n').slice(0, 2),
  ];
  process.stderr.write(`${title} (seed ${SEED})\n${figures.map((line) => `  ${line}\n`).join('')}`);
}
