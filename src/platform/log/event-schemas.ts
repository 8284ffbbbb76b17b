import { SetupError } from '../environment.js';
import type { StoredEvent } from '../store/event-store.js';

export interface DomainEvent {
  type: string;
  data: unknown;
}

/** An event of the union `Event`, as read from the log. */
export type Recorded<Event extends DomainEvent> = Event & Omit<StoredEvent, 'type' | 'data'>;

/** Turns an event's data from one schema version into the next. */
export type Upcaster = (data: unknown) => unknown;

/** For each event type, the steps up from version 1. A type with no steps is at version 1. */
export type EventSchemas<Event extends DomainEvent = DomainEvent> = Record<Event['type'], readonly Upcaster[]>;

export function currentVersion(schemas: EventSchemas, type: string): number {
  return schemas[type].length + 1;
}

export function isKnown(schemas: EventSchemas, type: string, schemaVersion: number): boolean {
  return Object.hasOwn(schemas, type) && schemaVersion <= currentVersion(schemas, type);
}

export function newerVersionError(type: string, schemaVersion: number): SetupError {
  return new SetupError(
    `The store holds ${type} version ${schemaVersion}, written by a newer version of xband-licensing. Upgrade this one.`,
  );
}

/** Stored events are never rewritten: they are brought up to date each time they are read. */
export function upcast(schemas: EventSchemas, event: StoredEvent): StoredEvent {
  const { type, metadata } = event;
  if (!isKnown(schemas, type, metadata.schemaVersion)) throw newerVersionError(type, metadata.schemaVersion);
  const schemaVersion = currentVersion(schemas, type);
  if (metadata.schemaVersion === schemaVersion) return event;
  const data = schemas[type].slice(metadata.schemaVersion - 1).reduce((older, step) => step(older), event.data);
  return { ...event, data, metadata: { ...metadata, schemaVersion } };
}
