import { setImmediate as nextTurn } from 'node:timers/promises';
import { Injectable } from '@nestjs/common';
import pRetry from 'p-retry';
import { SYSTEM } from '../auth/caller.js';
import { systemContext, type CommandContext } from '../log/command-context.js';
import { EventLog } from '../log/event-log.js';
import { Logger } from '../logger.js';
import { StoreUnavailableError, type StoredEvent } from '../store/event-store.js';
import { Consumers } from './consumers.js';
import { pause } from './lease.js';
import { isSameJob, ParkedWork } from './parked-work.js';

/**
 * A process that follows from events. An event only says which file to look at; `advance` reads that file's state and
 * does what is still owed. So it may run twice, late, or on two instances at once, and resumes after any crash.
 */
export interface Saga {
  name: string;
  /** Follows the log by itself, under its own name, because its work can take minutes and must not delay the others. */
  isSlow?: boolean;
  /** Its ids are those of stations, and it runs for a file's station before an act on that file answers. */
  followsStations?: boolean;
  triggeredBy?(event: StoredEvent): string | undefined | Promise<string | undefined>;
  /** Sees each batch before the work on it begins. It may save time, but must change no outcome. */
  preview?(events: StoredEvent[]): Promise<void>;
  /** The files on which the calendar alone has made something due. */
  due?(): Promise<string[]>;
  /** Long work gives up when `signal` aborts, and is taken up again later. */
  advance(id: string, context: CommandContext, signal?: AbortSignal): Promise<void>;
}

const SETTLE_LIMIT_MS = 5000;
const SLOW_GATHER_MS = 100;

@Injectable()
export class Sagas {
  private readonly sagas = new Map<string, Saga>();
  private readonly inFlight = new Map<string, Promise<void>>();

  constructor(
    private readonly consumers: Consumers,
    private readonly parked: ParkedWork,
    private readonly log: EventLog,
    private readonly logger: Logger,
  ) {
    this.follow('saga', () => [...this.sagas.values()].filter(({ isSlow }) => !isSlow));
  }

  add(saga: Saga): void {
    this.sagas.set(saga.name, saga);
    if (saga.isSlow) this.follow(saga.name, () => [saga], SLOW_GATHER_MS);
  }

  /** Runs for one file take turns within an instance. That only saves work: revisions keep them correct. */
  async advance(name: string, id: string, context: CommandContext, signal?: AbortSignal): Promise<void> {
    const key = `${name}/${id}`;
    const start = (): Promise<void> => this.sagas.get(name)!.advance(id, context, signal);
    const run = this.inFlight.get(key)?.then(start, start) ?? start();
    this.inFlight.set(key, run);
    try {
      await run;
    } finally {
      if (this.inFlight.get(key) === run) this.inFlight.delete(key);
    }
  }

  /**
   * Does a command's follow-up before it answers, so that the caller's next read shows it. The command is already
   * stored, so a failure or a delay here is not the caller's: the log will bring the saga to the same work.
   */
  settle(name: string, id: string, context: CommandContext): Promise<void> {
    return this.settleAll([[name, id]], context);
  }

  /** The same for an act on a file: its own kind's saga, if it has one, and then those that follow its station. */
  settleFile(kind: string, id: string, stationId: string, context: CommandContext): Promise<void> {
    const ofStations = [...this.sagas.values()].filter(({ followsStations }) => followsStations);
    const jobs = [[kind, id], ...ofStations.map(({ name }) => [name, stationId])];
    return this.settleAll(
      jobs.filter(([name]) => this.sagas.has(name)),
      context,
    );
  }

  /** Tries parked work now, whatever its next attempt was to be. */
  async retryParked(): Promise<void> {
    for (const job of await this.parked.ofSagas()) await this.resume(job.saga, job.id);
  }

  private follow(name: string, sagas: () => Saga[], gatherMs?: number): void {
    this.consumers.add({
      name,
      gatherMs,
      onBatch: (events, signal) =>
        this.log.following(events.at(-1)!.position, () => this.react(sagas(), events, signal)),
      onTick: (signal) => this.tick(sagas(), signal),
    });
  }

  private async settleAll(jobs: string[][], { correlationId, causationId }: CommandContext): Promise<void> {
    const done = new AbortController();
    const work = async (): Promise<void> => {
      for (const [name, id] of jobs) await this.advance(name, id, { caller: SYSTEM, correlationId, causationId });
    };
    void work()
      .catch((err: unknown) => this.logger.warn({ err, jobs, correlationId }, 'Follow-up left to the saga'))
      .finally(() => done.abort());
    await pause(SETTLE_LIMIT_MS, done.signal);
  }

  private async react(sagas: Saga[], events: StoredEvent[], signal: AbortSignal): Promise<void> {
    for (const saga of sagas) await saga.preview?.(events);
    // The whole batch is in the log already, so the first look at a file sees all of its events.
    const seen = new Set<string>();
    for (const event of events) {
      for (const saga of sagas) {
        const id = await saga.triggeredBy?.(event);
        if (id === undefined || seen.has(`${saga.name}/${id}`)) continue;
        seen.add(`${saga.name}/${id}`);
        signal.throwIfAborted();
        await this.attempt(saga.name, id, systemContext(event), signal);
      }
    }
  }

  private async tick(sagas: Saga[], signal: AbortSignal): Promise<void> {
    const parked = await this.parked.ofSagas();
    for (const job of parked.filter(({ saga }) => sagas.some(({ name }) => name === saga))) {
      if (!signal.aborted && Date.parse(job.nextAttemptAt) <= Date.now()) await this.resume(job.saga, job.id);
    }
    for (const saga of sagas) {
      for (const id of (await saga.due?.()) ?? []) {
        if (signal.aborted || parked.some((job) => isSameJob(job, { saga: saga.name, id }))) continue;
        await this.attempt(saga.name, id, systemContext(), signal);
      }
    }
  }

  private async resume(saga: string, id: string): Promise<void> {
    if (await this.attempt(saga, id, systemContext())) await this.parked.clear({ saga, id });
  }

  /** An outage is no fault of one file: it is thrown, and holds everything up in order. Any other failure parks. */
  private async attempt(saga: string, id: string, context: CommandContext, signal?: AbortSignal): Promise<boolean> {
    // The embedded store answers without I/O, so a backlog would otherwise starve requests.
    await nextTurn();
    try {
      await pRetry(() => this.advance(saga, id, context, signal), {
        retries: 2,
        minTimeout: 20,
        shouldRetry: ({ error }) => !(error instanceof StoreUnavailableError) && !signal?.aborted,
      });
      return true;
    } catch (err) {
      if (err instanceof StoreUnavailableError || signal?.aborted) throw err;
      this.logger.error({ err, saga, id, correlationId: context.correlationId }, 'Parked');
      await this.parked.park({ saga, id }, err);
      return false;
    }
  }
}
