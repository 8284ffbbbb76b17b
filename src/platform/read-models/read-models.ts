import { existsSync, renameSync } from 'node:fs';
import { setImmediate as nextTurn } from 'node:timers/promises';
import Database from 'better-sqlite3';
import type { EventLog } from '../log/event-log.js';
import type { Logger } from '../logger.js';
import { StoreUnavailableError } from '../store/event-store.js';
import { deleteDatabase, isCorruption, ReadModelFile, type Projection, type Sql } from './read-model-file.js';
import { livePath, rebuiltPath } from './rebuild.js';

const BATCH_SIZE = 200;
const POLL_MS = 1000;
/** Appends come in bursts. Waiting a moment projects them in one transaction; a reader does not wait for it. */
const GATHER_MS = 20;

/** This instance's read models, kept up with the log. */
export class ReadModels {
  /** False until the file has been checked against the log and has reached its end once. */
  caughtUp = false;
  private file: ReadModelFile;
  private catchingUp: Promise<void> | undefined;
  private stopped = false;
  private unfollow = (): void => undefined;

  constructor(
    private readonly log: EventLog,
    private readonly projections: readonly Projection[],
    private readonly dataDir: string,
    private readonly logger: Logger,
  ) {
    this.file = ReadModelFile.open(livePath(dataDir), projections);
  }

  get position(): number {
    return this.file.checkpoint.position;
  }

  /** Runs `query` on read models that hold all that this instance has seen, and at least `position`. */
  async query<Result>(query: (sql: Sql) => Result, position = this.log.seenPosition): Promise<Result> {
    for (let repaired = false; ; repaired = true) {
      // The pass under way may have begun before `position` was written; the one after it cannot have.
      for (let pass = 0; pass < 2 && (!this.caughtUp || this.position < position); pass++) await this.catchUp();
      try {
        return query(this.file.sql);
      } catch (error) {
        if (repaired || !isCorruption(error)) throw error;
        this.replaceFile('The read models are corrupt; rebuilding them');
      }
    }
  }

  /** Follows the log in the background. Resolves once caught up. */
  start(): Promise<void> {
    const sync = (): void => {
      gathering = undefined;
      this.catchUp().catch((err: unknown) => this.logger.warn({ err }, 'The read models are behind the log'));
    };
    let gathering: NodeJS.Timeout | undefined;
    const poll = setInterval(sync, POLL_MS);
    const unwatch = this.log.store.watch(() => (gathering ??= setTimeout(sync, GATHER_MS)));
    this.unfollow = () => {
      unwatch();
      clearInterval(poll);
      clearTimeout(gathering);
    };
    return this.catchUp();
  }

  async stop(): Promise<void> {
    this.stopped = true;
    this.unfollow();
    await this.catchingUp?.catch(() => undefined);
    this.file.close();
  }

  private catchUp(): Promise<void> {
    return (this.catchingUp ??= this.readToEnd().finally(() => (this.catchingUp = undefined)));
  }

  private async readToEnd(): Promise<void> {
    if (existsSync(rebuiltPath(this.dataDir))) this.replaceFile('Taking over rebuilt read models', true);
    if (!this.caughtUp && !(await this.matchesLog()))
      this.replaceFile('The read models are of another log; rebuilding');
    for (let repaired = false; !this.stopped;) {
      const { file } = this;
      const events = await this.log.readAll(file.checkpoint.position, BATCH_SIZE);
      if (file !== this.file) continue;
      if (events.length === 0) break;
      try {
        file.apply(events);
      } catch (error) {
        if (!repaired && isCorruption(error)) {
          repaired = true;
          this.replaceFile('The read models are corrupt; rebuilding them');
          continue;
        }
        if (error instanceof Database.SqliteError && /^SQLITE_(FULL|IOERR)/.test(error.code)) {
          throw new StoreUnavailableError('The read models cannot be written', { cause: error });
        }
        throw error;
      }
      if (this.log.store.shared) for (const { streamId } of events) this.log.growth.emit(streamId);
      if (events.length === BATCH_SIZE) await nextTurn();
    }
    this.caughtUp = true;
  }

  private async matchesLog(): Promise<boolean> {
    const { position, streamId, revision, id } = this.file.checkpoint;
    if (position === 0) return true;
    const [event] = await this.log.store.readStream(streamId, revision - 1);
    return event?.id === id && event.position === position;
  }

  private replaceFile(why: string, withRebuilt = false): void {
    this.logger.warn(why);
    this.caughtUp = false;
    this.file.close();
    deleteDatabase(livePath(this.dataDir));
    if (withRebuilt) renameSync(rebuiltPath(this.dataDir), livePath(this.dataDir));
    this.file = ReadModelFile.open(livePath(this.dataDir), this.projections);
  }
}
