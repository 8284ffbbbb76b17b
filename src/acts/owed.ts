import type { DomainEvent } from '../platform/log/event-schemas.js';
import type { Words } from '../platform/words.js';
import type { Day } from '../rules/calendar.js';

/** Something that happens by itself at 00:00 of `on`. */
export interface Timer {
  on: Day;
  event: DomainEvent;
}

/** The queue's broad sorts of work. Programs rely on this list, so a new task goes under one of them. */
export type TaskGroup = 'decision' | 'overdue_correction' | 'inspection' | 'renewal' | 'succession' | 'case';

/** Something that somebody must do. It lasts for as long as the file's state gives it. */
export interface Duty {
  /** Unique within its file. */
  kind: string;
  title: Words;
  /** Where it stands in the examiners' queue. Without one, it is for the file's own party. */
  group?: TaskGroup;
  /** The path of the act that answers it. */
  act?: string;
  /** What it is about: the parameters in that path, or fields of the act's body. */
  params?: Record<string, string>;
  /** When the file was opened, for a duty that keeps the file's place in the queue however often it comes back. */
  since?: string;
  /** It is not shown before this day. */
  from?: Day;
  dueOn?: Day;
  /** What is lost if it waits. */
  warning?: Words;
}

export type Owed = Timer | Duty;

export const isTimer = (owed: Owed): owed is Timer => 'event' in owed;
