import { existsSync, renameSync } from 'node:fs';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { SetupError } from '../environment.js';
import type { EventLog } from '../log/event-log.js';
import type { Logger } from '../logger.js';
import { StoreUnavailableError, type StoredEvent } from '../store/event-store.js';
import { sqliteCode } from '../store/sqlite-file.js';
import { leaveChecksum, stateSinceClosing } from './checksum.js';
import { deleteDatabase, isCorruption, ReadModelFile, type Projection, type Sql } from './read-model-file.js';
import { livePath, rebuiltPath } from './rebuild.js';

const BATCH_SIZE = 200;
const POLL_MS = 1000;
/** Appends come in bursts. Waiting a moment projects them in one transaction; a reader does not wait for it. */
const GATHER_MS = 100;

/** This instance's read models, kept up with the log. */
export class ReadModels {
  /** False until the file has been checked against the log and has reached its end once. */
  caughtUp = false;
  /** Absent from when one is thrown away until the next can be made, which a full disk may delay. */
  private file: ReadModelFile | undefined;
  private readonly path: string;
  /** The file matches the checksum of a clean stop, which spares checking its structure. */
  private isAsClosed: boolean;
  /** Set from a failure to project until the end of the log is reached, so that a bug cannot rebuild for ever. */
  private isRepairing = false;
  private catchingUp: Promise<void> | undefined;
  /** How many queries wait for the pass under way. */
  private readers = 0;
  private gathering: NodeJS.Timeout | undefined;
  private stopped = false;
  private isClosed = false;
  private unfollow = (): void => undefined;

  constructor(
    private readonly log: EventLog,
    private readonly projections: readonly Projection[],
    private readonly dataDir: string,
    private readonly logger: Logger,
  ) {
    this.path = livePath(dataDir);
    const state = stateSinceClosing(this.path);
    this.isAsClosed = state === 'same';
    if (state === 'changed') this.discard('The read models have been altered; rebuilding them');
  }

  get position(): number {
    return this.file?.checkpoint.position ?? 0;
  }

  /** Runs `query` on read models that hold all that this instance has seen, and at least `position`. */
  async query<Result>(query: (sql: Sql) => Result, position = this.log.seenPosition): Promise<Result> {
    for (let repaired = false; ; repaired = true) {
      // The pass under way may have begun before `position` was written; the one after it cannot have.
      for (let pass = 0; !this.caughtUp || (pass < 2 && this.position < position); pass++) {
        this.readers++;
        await this.catchUp().finally(() => this.readers--);
      }
      this.log.store.history.rewound.throwIfAborted();
      if (this.isClosed) throw new StoreUnavailableError('The service is stopping');
      try {
        return query(this.file!.sql);
      } catch (error) {
        if (repaired || !isCorruption(error)) throw error;
        this.discard('The read models are corrupt; rebuilding them');
      }
    }
  }

  /** Follows the log in the background. Resolves once caught up, and rejects if `signal` aborts before that. */
  start(signal?: AbortSignal): Promise<void> {
    signal?.throwIfAborted();
    const poll = setInterval(() => this.sync(), POLL_MS);
    const unwatch = this.log.store.watch(() => this.gather());
    this.unfollow = () => {
      unwatch();
      clearInterval(poll);
      clearTimeout(this.gathering);
    };
    const abandon = (): void => void (this.stopped = true);
    signal?.addEventListener('abort', abandon);
    return this.catchUp().finally(() => signal?.removeEventListener('abort', abandon));
  }

  async stop(): Promise<void> {
    this.stopped = true;
    this.unfollow();
    await this.catchingUp?.catch(() => undefined);
    // By a second call, the file may be a successor's.
    if (this.isClosed) return;
    this.isClosed = true;
    this.file?.close();
    leaveChecksum(this.path);
  }

  private gather(): void {
    if (this.stopped) return;
    this.gathering ??= setTimeout(() => {
      this.gathering = undefined;
      this.sync();
    }, GATHER_MS);
  }

  private sync(): void {
    this.catchUp().catch((err: unknown) => {
      if (!this.stopped) this.logger.warn({ err }, 'The read models are behind the log');
    });
  }

  private catchUp(): Promise<void> {
    return (this.catchingUp ??= this.readToEnd()
      .catch((error: unknown) => {
        // A newer instance has written to the same store. This one can no longer be right, so it stops being ready.
        if (error instanceof SetupError) this.caughtUp = false;
        if (!/^SQLITE_(FULL|IOERR|CANTOPEN)/.test(sqliteCode(error) ?? '')) throw error;
        throw new StoreUnavailableError(`The read models cannot be written: ${(error as Error).message}`);
      })
      .finally(() => (this.catchingUp = undefined)));
  }

  private async readToEnd(): Promise<void> {
    if (this.stopped) throw new StoreUnavailableError('The service is stopping');
    if (existsSync(rebuiltPath(this.dataDir))) {
      this.discard('Taking over rebuilt read models');
      renameSync(rebuiltPath(this.dataDir), this.path);
    }
    if (!this.caughtUp && !(await this.matchesLog())) this.discard('The read models are of another log; rebuilding');
    for (;;) {
      if (this.stopped) throw new StoreUnavailableError('The service is stopping');
      const file = this.open();
      const events = await this.log.readAll(file.checkpoint.position, BATCH_SIZE);
      if (file !== this.file) continue;
      if (events.length === 0) break;
      this.apply(events, file);
      if (events.length === BATCH_SIZE) await nextTurn();
      // Under steady appends the end is never reached, and each few events would take a transaction of their own.
      else if (this.caughtUp && this.readers === 0) return this.gather();
    }
    this.caughtUp = true;
    this.isRepairing = false;
  }

  private apply(events: StoredEvent[], file: ReadModelFile): void {
    try {
      file.apply(events);
    } catch (error) {
      // A damaged row can make a projection fail in any way, so all but a failing disk is worth one rebuild.
      if (this.isRepairing || /^SQLITE_(FULL|IOERR)/.test(sqliteCode(error) ?? '')) throw error;
      this.isRepairing = true;
      return this.discard('The read models cannot take an event; rebuilding them');
    }
    if (this.log.store.shared) for (const { streamId } of events) this.log.growth.emit(streamId);
  }

  private async matchesLog(): Promise<boolean> {
    const { position, streamId, revision, id } = this.open().checkpoint;
    if (position === 0) return true;
    const [event] = await this.log.store.readStream(streamId, revision - 1);
    // At another position it is the same event in another store, as after a move.
    if (event?.id !== id) {
      const lastSeen = { position, streamId, revision, id };
      this.logger.error({ lastSeen }, 'The log lacks the last event that this instance saw. Acts may have been lost');
    }
    return event?.id === id && event.position === position;
  }

  private open(): ReadModelFile {
    return (this.file ??= ReadModelFile.open(this.path, this.projections, this.isAsClosed));
  }

  private discard(why: string): void {
    this.logger.warn(why);
    this.isAsClosed = false;
    this.caughtUp = false;
    this.file?.close();
    this.file = undefined;
    deleteDatabase(this.path);
  }
}
