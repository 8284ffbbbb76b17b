import { randomUUID } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import { application } from './client.js';
import { command, commandRecord } from './kafka-topics.js';
import { nearRadar } from './radars.js';

const PACE_MS = 400;
const MOST_ROUNDS = 400;

/** Each command carries its own id as its correlation id, so that its effect can be found in the log. */
function tracedSubmission() {
  const id = randomUUID();
  return command('submit-application', application(), { id, correlationid: id });
}

/** One of six radars in Okinawa, changed in every round. */
const changedRadar = (round) =>
  nearRadar({ id: `invented-${round % 6}`, 'site.latitude': 26 + round / 1000, 'site.longitude': 128 });

/**
 * A bounded load: an office that files, amends, withdraws and registers over REST, and two systems that send commands in
 * transactions, every other one aborted. It records what each was told.
 */
export function startLoad(topics, staff, token) {
  const told = { overRest: [], committed: [], aborted: [], unsure: [] };
  let isStopping = false;

  async function repeat(work) {
    for (let round = 0; !isStopping && round < MOST_ROUNDS; round++, await sleep(PACE_MS)) await work(round);
  }

  async function office() {
    const act = async (path, body) => {
      const id = randomUUID();
      const answer = await staff.post(path, body, { 'x-correlation-id': id });
      if (answer.status >= 300) throw new Error(`${path} answered ${answer.status}: ${JSON.stringify(answer.body)}`);
      told.overRest.push(id);
      return answer.body;
    };
    // In Hokkaido, far from the applications that come over Kafka and keep their channels.
    const site = { 'site.latitude': 43, 'site.longitude': 143 };
    await repeat(async (round) => {
      const { id } = await act('/v1/applications', application(site));
      await staff.screened(id);
      await act(`/v1/applications/${id}/amendments`, application({ ...site, 'site.name': '架空の別名' }));
      await act(`/v1/applications/${id}/withdrawal`, { reason: '中止' });
      await act('/v1/incumbents', [changedRadar(round)]);
    });
  }

  async function system(name) {
    let producer;
    const reconnect = async () => {
      await producer?.disconnect();
      producer = await topics.transactor(name);
    };
    await reconnect();
    await repeat(async (round) => {
      const event = tracedSubmission();
      // A transaction that is never asked to commit is aborted, if only by its producer's successor.
      let outcome = told.aborted;
      try {
        const transaction = await producer.transaction();
        await transaction.send({
          topic: `${topics.prefix}.commands`,
          messages: [commandRecord(token, event, `${round >> 2}`)],
        });
        await sleep(PACE_MS / 4);
        if (round % 2) await transaction.abort();
        else {
          outcome = told.unsure;
          await transaction.commit();
          outcome = told.committed;
        }
      } catch {
        await reconnect();
      }
      outcome.push(event.id);
    });
    // Ends whatever a failure left open.
    await reconnect();
    await producer.transaction().finally(() => producer.disconnect());
  }

  const running = Promise.allSettled([office(), system('a'), system('b')]);
  return {
    told,
    async stop() {
      isStopping = true;
      for (const worker of await running) if (worker.status === 'rejected') throw worker.reason;
    },
  };
}
