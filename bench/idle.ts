import { readFileSync } from 'node:fs';
import { registerHooks } from 'node:module';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { EXAMPLE_INCUMBENT } from '#app/forms/example-incumbent';
import { stopIdleTimers } from '#app/messaging/kafkajs/idle-timers';
import { rounded, type Row } from './measure.ts';
import { inScratch, serve } from './served.ts';

const WORK = 'Idle CPU with Kafka on';
/** Long enough for the groups to form and for V8 to finish collecting after the start. */
const SETTLE_MS = 20_000;
const WINDOW_MS = 30_000;
const TICK_MS = 10;
const GOAL_PERCENT = 2;

interface Broker {
  brokers: string[];
  stop(): Promise<void>;
}

/** The tests' own broker. Their files are written for jest, so two things that it provides are supplied here. */
async function startBroker(): Promise<Broker> {
  const rig = new URL('../test/support/', import.meta.url).href;
  registerHooks({
    resolve(specifier, context, next) {
      if (!context.parentURL?.startsWith(rig)) return next(specifier);
      if (specifier === '@jest/globals') return next('data:text/javascript,export let describe, it');
      return next(specifier.replace(/^(\.\/.*)\.js$/, '$1.ts'));
    },
  });
  const { startKafka } = (await import(`${rig}kafka.ts`)) as { startKafka: () => Promise<Broker> };
  // The rig asks kafkajs whether the broker is up, which would print a warning into the table.
  stopIdleTimers();
  return startKafka();
}

function cpuMs(pid: string): number {
  const [userTicks, systemTicks] = readFileSync(`/proc/${pid}/stat`, 'utf8').split(') ')[1].split(' ').slice(11);
  return (Number(userTicks) + Number(systemTicks)) * TICK_MS;
}

/** Of one core. */
function idlePercent(env: Record<string, string>): Promise<number> {
  return inScratch(async (dataDir) => {
    const service = await serve(dataDir, env);
    try {
      await service.call('/v1/incumbents', EXAMPLE_INCUMBENT);
      await sleep(SETTLE_MS);
      const pid = /"pid":(\d+)/.exec(readFileSync(join(dataDir, 'service.log'), 'utf8'))![1];
      const before = cpuMs(pid);
      await sleep(WINDOW_MS);
      const percent = (100 * (cpuMs(pid) - before)) / WINDOW_MS;
      const metrics = await fetch(`${service.url}/metrics`, { headers: { authorization: `Bearer ${service.token}` } });
      if (/^xband_lag_positions\S+ [1-9]/m.test(await metrics.text())) throw new Error('The service was not idle');
      return percent;
    } finally {
      await service.stop();
    }
  });
}

export async function run(): Promise<Row[]> {
  const goal = `Under ${GOAL_PERCENT}%`;
  let broker: Broker;
  try {
    broker = await startBroker();
  } catch (error) {
    const measured = `Not run: no broker could be started (${(error as Error).message.split('\n')[0]})`;
    return [{ work: WORK, baseline: '', measured, goal, met: false }];
  }
  try {
    const [off, on] = await Promise.all([idlePercent({}), idlePercent({ KAFKA_BROKERS: broker.brokers.join() })]);
    const [baseline, measured] = [`${rounded(off)}% of a core with Kafka off`, `${rounded(on)}%`];
    return [{ work: WORK, baseline, measured, goal, met: on < GOAL_PERCENT }];
  } finally {
    await broker.stop();
  }
}
