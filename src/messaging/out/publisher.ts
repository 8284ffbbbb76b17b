import { Mutex } from 'async-mutex';
import type { EventLog } from '../../platform/log/event-log.js';
import type { ReadModels } from '../../platform/read-models/read-models.js';
import type { StoredEvent } from '../../platform/store/event-store.js';
import type { Consumer } from '../../platform/work/consumers.js';
import { checkpointOf } from '../../platform/work/lease.js';
import type { Register } from '../../register/index.js';
import { TopicWentBackError, type Connect, type Connection, type Outgoing, type Send } from '../broker.js';
import { PUBLISHED_TOPICS } from '../topics.js';
import { EventRefill } from './event-refill.js';
import { EventTopic } from './event-topic.js';
import { RegisterTopic } from './register-topic.js';

/** Half of what a broker takes in one batch by default. */
const BATCH_BYTES = 500_000;

interface Session {
  send: Send;
  registerTopic: RegisterTopic;
}

/**
 * Sends the log to Kafka. The lease alone cannot stop a holder that was paused from sending after its successor. So a
 * session begins by fencing every other, and then makes the register topic equal to the register at the log's head.
 * Whoever fenced last has therefore written the truth, and any failure starts a new session.
 */
export class Publisher implements Consumer {
  readonly name = 'publisher';
  private readonly eventTopic: EventTopic;
  private readonly refill: EventRefill;
  private readonly turns = new Mutex();
  private connection: Connection | undefined;
  private session: Session | undefined;
  /** Of the last event sent from here. The checkpoint in the store can be a second older. */
  private sentPosition = 0;
  private eventsWentBack = false;

  constructor(
    private readonly connect: Connect,
    private readonly log: EventLog,
    private readonly readModels: ReadModels,
    private readonly register: Register,
  ) {
    this.eventTopic = new EventTopic(log);
    this.refill = new EventRefill(log.store);
  }

  async onBatch(events: StoredEvent[], signal: AbortSignal): Promise<void> {
    await this.inSession(signal, async ({ send, registerTopic }) => {
      await sendAll(send, this.recordsOf(events, registerTopic));
      this.sentPosition = events.at(-1)!.position;
    });
  }

  /** A restore or a deleted topic can leave Kafka wrong with no new event to publish. */
  async onTick(signal: AbortSignal): Promise<void> {
    if (!this.session) await this.inSession(signal, async () => undefined);
  }

  private async *recordsOf(events: StoredEvent[], registerTopic?: RegisterTopic): AsyncGenerator<Outgoing> {
    for (const event of events) {
      const changed = await this.register.changedAt(event.position);
      yield* this.eventTopic.recordsOf(event, changed);
      if (registerTopic) for (const { id } of changed) yield* registerTopic.update(id);
    }
  }

  private inSession(signal: AbortSignal, work: (session: Session) => Promise<void>): Promise<void> {
    return this.turns.runExclusive(async () => {
      signal.throwIfAborted();
      try {
        await work(this.session ?? (await this.startSession(signal)));
      } catch (error) {
        this.connection?.close();
        throw error;
      }
    });
  }

  private async startSession(leaseLost: AbortSignal): Promise<Session> {
    const connection = (this.connection = this.connect());
    leaseLost.addEventListener('abort', () => connection.close(), { signal: connection.closed });
    connection.closed.addEventListener('abort', () => {
      const cause: unknown = connection.closed.reason;
      this.eventsWentBack ||= cause instanceof TopicWentBackError && cause.topic === 'events';
      this.session = undefined;
    });

    // Before fencing, which can write a marker into a new topic.
    const unused = await connection.keep(PUBLISHED_TOPICS);
    const published = Math.max(this.sentPosition, await checkpointOf(this.log.store, this.name));
    if (published > 0 && (this.eventsWentBack || unused.includes('events'))) await this.refill.owe();
    this.eventsWentBack = false;

    const send = await connection.soleProducer(this.name);
    const registerTopic = new RegisterTopic(this.register);
    await connection.readToEnd('register', (record) => registerTopic.found(record));
    await this.readModels.query(() => undefined, await this.log.store.headPosition());
    await sendAll(send, registerTopic.repairs());
    await this.refill.run(published, (events) => sendAll(send, this.recordsOf(this.log.upcastAll(events))));
    connection.closed.throwIfAborted();
    return (this.session = { send, registerTopic });
  }
}

async function sendAll(send: Send, records: AsyncIterable<Outgoing>): Promise<void> {
  let batch: Outgoing[] = [];
  let bytes = 0;
  for await (const record of records) {
    batch.push(record);
    // Keys and headers count too, and a tombstone has nothing else.
    bytes += Buffer.byteLength(`${record.key}${record.value}`) + 100;
    if (bytes < BATCH_BYTES) continue;
    await send(batch);
    [batch, bytes] = [[], 0];
  }
  if (batch.length > 0) await send(batch);
}
