import { Injectable } from '@nestjs/common';
import { EventLog } from '../log/event-log.js';
import { retryOnConflict } from '../log/retry-on-conflict.js';

/** A saga's work on one file, set aside because it keeps failing. */
export interface ParkedJob {
  saga: string;
  id: string;
  cause: string;
  /** How many rounds of attempts have failed. */
  failures: number;
  parkedAt: string;
  nextAttemptAt: string;
}

type JobName = Pick<ParkedJob, 'saga' | 'id'>;

export const PARKED_SLOT = 'parked-work';
const FIRST_WAIT_MS = 5000;
const LONGEST_WAIT_MS = 600_000;

export function isSameJob(a: JobName, b: JobName): boolean {
  return a.saga === b.saga && a.id === b.id;
}

@Injectable()
export class ParkedWork {
  private readonly others: (() => Promise<ParkedJob[]>)[] = [];

  constructor(private readonly log: EventLog) {}

  /** Shows, beside the sagas' own, work that something else has set aside. */
  alsoList(source: () => Promise<ParkedJob[]>): void {
    this.others.push(source);
  }

  async list(): Promise<ParkedJob[]> {
    return (await Promise.all([this.ofSagas(), ...this.others.map((source) => source())])).flat();
  }

  async ofSagas(): Promise<ParkedJob[]> {
    return (await this.log.store.readSlot<ParkedJob[]>(PARKED_SLOT))?.value ?? [];
  }

  park(name: JobName, error: unknown): Promise<void> {
    return this.replace(name, (before) => {
      const failures = (before?.failures ?? 0) + 1;
      const waitMs = Math.min(FIRST_WAIT_MS * 2 ** (failures - 1), LONGEST_WAIT_MS);
      const cause = (error instanceof Error ? error.message : String(error)).slice(0, 200);
      const parkedAt = before?.parkedAt ?? new Date().toISOString();
      return [{ ...name, cause, failures, parkedAt, nextAttemptAt: new Date(Date.now() + waitMs).toISOString() }];
    });
  }

  clear(name: JobName): Promise<void> {
    return this.replace(name, () => []);
  }

  private replace(name: JobName, next: (before: ParkedJob | undefined) => ParkedJob[]): Promise<void> {
    return retryOnConflict(async () => {
      const slot = await this.log.store.readSlot<ParkedJob[]>(PARKED_SLOT);
      const jobs = slot?.value ?? [];
      const others = jobs.filter((job) => !isSameJob(job, name));
      const before = jobs.find((job) => isSameJob(job, name));
      await this.log.store.writeSlot(PARKED_SLOT, slot?.version ?? 0, [...others, ...next(before)]);
    });
  }
}
