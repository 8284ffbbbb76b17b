import { setImmediate as nextTurn } from 'node:timers/promises';
import { Injectable } from '@nestjs/common';
import pRetry from 'p-retry';
import { SYSTEM } from '../auth/caller.js';
import { systemContext, type CommandContext } from '../log/command-context.js';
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
  triggeredBy(event: StoredEvent): string | undefined;
  /** Sees each batch before the work on it begins. It may save time, but must change no outcome. */
  preview?(events: StoredEvent[]): Promise<void>;
  /** The files on which the calendar alone has made something due. */
  due?(): Promise<string[]>;
  advance(id: string, context: CommandContext): Promise<void>;
}

const SETTLE_LIMIT_MS = 5000;

@Injectable()
export class Sagas {
  private readonly sagas = new Map<string, Saga>();
  private readonly inFlight = new Map<string, Promise<void>>();

  constructor(
    private readonly consumers: Consumers,
    private readonly parked: ParkedWork,
    private readonly logger: Logger,
  ) {
    consumers.add({
      name: 'saga',
      onBatch: (events, signal) =>
        this.react(
          [...this.sagas.values()].filter(({ isSlow }) => !isSlow),
          events,
          signal,
        ),
      onTick: (signal) => this.tick(signal),
    });
  }

  add(saga: Saga): void {
    this.sagas.set(saga.name, saga);
    if (saga.isSlow)
      this.consumers.add({ name: saga.name, onBatch: (events, signal) => this.react([saga], events, signal) });
  }

  /** Runs for one file take turns within an instance. That only saves work: revisions keep them correct. */
  async advance(name: string, id: string, context: CommandContext): Promise<void> {
    const key = `${name}/${id}`;
    const start = (): Promise<void> => this.sagas.get(name)!.advance(id, context);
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
  async settle(name: string, id: string, { correlationId, causationId }: CommandContext): Promise<void> {
    const done = new AbortController();
    void this.advance(name, id, { caller: SYSTEM, correlationId, causationId })
      .catch((err: unknown) => this.logger.warn({ err, saga: name, id, correlationId }, 'Follow-up left to the saga'))
      .finally(() => done.abort());
    await pause(SETTLE_LIMIT_MS, done.signal);
  }

  /** Tries parked work now, whatever its next attempt was to be. */
  async retryParked(): Promise<void> {
    for (const job of await this.parked.list()) await this.resume(job.saga, job.id);
  }

  private async react(sagas: Saga[], events: StoredEvent[], signal: AbortSignal): Promise<void> {
    for (const saga of sagas) await saga.preview?.(events);
    for (const event of events) {
      for (const saga of sagas) {
        const id = saga.triggeredBy(event);
        if (id === undefined) continue;
        signal.throwIfAborted();
        await this.attempt(saga.name, id, systemContext(event));
      }
    }
  }

  private async tick(signal: AbortSignal): Promise<void> {
    const parked = await this.parked.list();
    for (const job of parked) {
      if (!signal.aborted && Date.parse(job.nextAttemptAt) <= Date.now()) await this.resume(job.saga, job.id);
    }
    for (const saga of this.sagas.values()) {
      for (const id of (await saga.due?.()) ?? []) {
        if (signal.aborted || parked.some((job) => isSameJob(job, { saga: saga.name, id }))) continue;
        await this.attempt(saga.name, id, systemContext());
      }
    }
  }

  private async resume(saga: string, id: string): Promise<void> {
    if (await this.attempt(saga, id, systemContext())) await this.parked.clear({ saga, id });
  }

  /** An outage is no fault of one file: it is thrown, and holds everything up in order. Any other failure parks. */
  private async attempt(saga: string, id: string, context: CommandContext): Promise<boolean> {
    // The embedded store answers without I/O, so a backlog would otherwise starve requests.
    await nextTurn();
    try {
      await pRetry(() => this.advance(saga, id, context), {
        retries: 2,
        minTimeout: 20,
        shouldRetry: ({ error }) => !(error instanceof StoreUnavailableError),
      });
      return true;
    } catch (err) {
      if (err instanceof StoreUnavailableError) throw err;
      this.logger.error({ err, saga, id, correlationId: context.correlationId }, 'Parked');
      await this.parked.park({ saga, id }, err);
      return false;
    }
  }
}
