import {
  AccessDeniedError,
  type AllStreamRecordedEvent,
  type Direction,
  END,
  type EventData,
  FORWARDS,
  type KurrentDBClient,
  NO_STREAM,
  type ResolvedEvent,
  START,
  streamNameFilter,
  StreamNotFoundError,
  WrongExpectedVersionError,
} from '@kurrent/kurrentdb-client';
import { AppendTooLargeError, RevisionConflictError } from './event-store.js';
import { createClient } from './kurrent-client.js';
import { RECONNECT_MS, REQUEST_TIMEOUT_MS, unavailable } from './remote-store.js';

/** Every stream has a position on each of its events, though the client's types promise one only for `$all`. */
export type KurrentRecord = AllStreamRecordedEvent;

/** A follower may lag, and a read must include every append acknowledged before it. */
const ON_LEADER = { requiresLeader: true, deadline: REQUEST_TIMEOUT_MS };

/** The server's limits on an append and on one event, and gRPC's on a message. The client has a class for the first only. */
const TOO_LARGE = /Maximum Append (Event )?Size|RESOURCE_EXHAUSTED.*(message size|larger than max)/i;

/** The server is there, and will not have this user. The native reader has no class for a wrong password. */
const isRefusal = (error: unknown): boolean =>
  error instanceof AccessDeniedError || /Unauthenticated|valid authentication/i.test((error as Error).message);

/** The few calls that the store makes, with revisions counted from 1 and failures as the port names them. */
export class Kurrent {
  private readonly client: KurrentDBClient;
  /** Reads go through a native library, which may need replacing. Appends and subscriptions keep their connection. */
  private reader: KurrentDBClient;
  private checking = false;
  private closed = false;

  constructor(private readonly url: string) {
    this.client = this.reader = createClient(url);
  }

  /** The last event's position, unless the server leaves it out. */
  async append(stream: string, expectedRevision: number, events: EventData[]): Promise<number | undefined> {
    // The client ignores `expectedRevision`, this option's old name, and then checks nothing.
    const streamState = expectedRevision === 0 ? NO_STREAM : BigInt(expectedRevision - 1);
    const result = await this.call(() =>
      this.client
        .appendToStream(stream, events, { ...ON_LEADER, streamState })
        .catch(unless(WrongExpectedVersionError)),
    );
    if (!result?.success) throw new RevisionConflictError(stream, expectedRevision);
    return result.position && Number(result.position.commit);
  }

  async keepOnlyLatest(stream: string): Promise<void> {
    await this.call(() => this.client.setStreamMetadata(stream, { maxCount: 1 }, ON_LEADER));
  }

  /** Forwards from just after a revision, or backwards from the end. */
  async readStream(stream: string, after: number | typeof END, maxCount: number): Promise<KurrentRecord[]> {
    const range =
      after === END ? ({ fromRevision: END, direction: 'backwards' } as const) : { fromRevision: BigInt(after) };
    const records = await this.call(() =>
      collect(this.reader.readStream(stream, { ...ON_LEADER, ...range, maxCount })).catch(unless(StreamNotFoundError)),
    );
    return records ?? [];
  }

  /** Forwards it includes the record at `from`; backwards it does not. */
  readAll(prefix: string, direction: Direction, from: number, maxCount: number): Promise<KurrentRecord[]> {
    const edge = direction === FORWARDS ? START : END;
    const fromPosition = from === 0 || from === Infinity ? edge : { commit: BigInt(from), prepare: BigInt(from) };
    const filter = streamNameFilter({ prefixes: [prefix] });
    return this.call(() => collect(this.reader.readAll({ ...ON_LEADER, direction, fromPosition, filter, maxCount })));
  }

  /** Also calls `listener` after each connection, for what it missed meanwhile. */
  subscribe(prefix: string, listener: () => void): () => void {
    let stop: () => void;
    const connect = (): void => {
      const subscription = this.client.subscribeToAll({
        fromPosition: END,
        filter: streamNameFilter({ prefixes: [prefix] }),
      });
      let open = true;
      const hangUp = (): void => {
        open = false;
        subscription.unsubscribe().catch(() => undefined);
      };
      const dropped = (): void => {
        if (!open) return;
        hangUp();
        const retry = setTimeout(connect, RECONNECT_MS);
        stop = () => clearTimeout(retry);
      };
      stop = hangUp;
      subscription.on('confirmation', listener).on('data', listener).on('error', dropped).on('end', dropped);
    };
    connect();
    return () => stop();
  }

  close(): void {
    this.closed = true;
  }

  private async call<Result>(work: () => Promise<Result>): Promise<Result> {
    if (this.closed) throw unavailable(this.url, new Error('it has been closed'));
    try {
      return await inTime(work());
    } catch (error) {
      const { message } = error as Error;
      if (TOO_LARGE.test(message)) throw new AppendTooLargeError(message, { cause: error });
      if (!isRefusal(error)) void this.replaceReaderIfDead();
      throw unavailable(this.url, error);
    }
  }

  /** The client's native reader gives up for good after one failure to connect. */
  private async replaceReaderIfDead(): Promise<void> {
    if (this.checking || this.closed) return;
    this.checking = true;
    await inTime(collect(this.reader.readAll({ maxCount: 1 })))
      .catch((error: unknown) => isRefusal(error) || (this.reader = createClient(this.url)))
      .catch(() => undefined);
    this.checking = false;
  }
}

/** The client's reads take no deadline. */
function inTime<Result>(work: Promise<Result>): Promise<Result> {
  const timeout = Promise.withResolvers<never>();
  const timer = setTimeout(() => timeout.reject(new Error('it did not answer in time')), REQUEST_TIMEOUT_MS);
  return Promise.race([work, timeout.promise]).finally(() => clearTimeout(timer));
}

/** Always to its end: the client cannot cancel a read, and an abandoned one keeps its call open. */
async function collect(read: AsyncIterable<ResolvedEvent>): Promise<KurrentRecord[]> {
  return (await Array.fromAsync(read)).map(({ event }) => event as KurrentRecord);
}

function unless(expected: abstract new (...args: never[]) => Error): (error: unknown) => undefined {
  return (error) => {
    if (!(error instanceof expected)) throw error;
  };
}
