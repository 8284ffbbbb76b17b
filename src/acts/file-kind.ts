import type { Role } from '../platform/auth/caller.js';
import type { Aggregate, AggregateState } from '../platform/log/aggregates.js';
import type { DomainEvent, EventSchemas, Recorded, Upcaster } from '../platform/log/event-schemas.js';
import type { Words } from '../platform/words.js';
import type { Day } from '../rules/calendar.js';
import { type AttachedDocument } from './attached.js';
import { isTimer, type Duty, type Owed, type Timer } from './owed.js';
import { type Irregularity, type StepCode } from './procedure.js';
import type { Services, Viewpoint } from './scene.js';

/** What every kind of file keeps. */
export interface FileRecords {
  documents: AttachedDocument[];
  /** The steps of due process that acts on it have skipped. */
  irregularities: Irregularity[];
}

export interface FileState extends AggregateState, FileRecords {
  id: string;
}

/** Who did it, and when. */
export interface Signature {
  by: string;
  at: string;
}

/** What lists, the queue and searches know of a file without opening it. */
export interface FileIndex {
  stationId: string;
  status: string;
  siteName?: string;
  party?: string;
  prefecture?: string;
  /** Further names and numbers by which a person finds it. */
  names?: (string | undefined)[];
  /** What code finds it by, each matched whole. */
  keys?: string[];
}

/** What a file's state means for one caller today. */
export interface Outlook extends Viewpoint {
  /** The acts open to this caller, as the last part of their paths. */
  possible: string[];
  next: Duty[];
}

export interface KindSpec<State, View> {
  /** Its streams are `<name>-<id>`, and its routes are under `/v1/<name>s`. */
  name: string;
  title: Words;
  /** In the OpenAPI document: its tag, and the exported type that `view` gives. */
  tag: string;
  returns: string;
  /** The roles that read every such file, besides examiners. */
  readers?: readonly Role[];
  /** A file that is not open takes only the acts marked `afterEnd`. */
  isOpen(state: State): boolean;
  /** Its status in the law's words. */
  standing(state: State): Words;
  index(state: State): FileIndex;
  /** The state without what is large and only ever shown. The read models keep this. */
  slim?(state: State): State;
  view(state: State, outlook: Outlook, services: Services): View | Promise<View>;
}

export type Publication<Published> = { [Name in keyof Published]: [Name, Published[Name]] }[keyof Published];

export type EventSpec<State, Data, Published> = {
  /** One line of the file's history. */
  timeline: Words | ((data: Data) => Words);
  /** Its name and data on Kafka. */
  publish(data: Data): Publication<Published>;
  /** The steps up from version 1. Stored events are never rewritten. */
  upcasters?: readonly Upcaster[];
} & (
  | { opens(data: Data, signature: Signature): Omit<State, 'revision' | keyof FileRecords> }
  | { evolve(data: Data, state: State, signature: Signature): Partial<State> }
);

/** Makes an event of one type. */
export interface EventType<Data> {
  (data: Data): DomainEvent;
  is<Event extends DomainEvent>(event: Event): event is Event & { data: Data };
}

/** A kind of file. Its events, acts and duties are declared beside the act that they belong to, and gather here. */
export class FileKind<State extends FileState = FileState, Published = object, View = unknown> implements Aggregate<
  State,
  DomainEvent
> {
  readonly name: string;
  readonly readers: readonly Role[];
  /** The kind whose owner, once it has a file for the station, is this file's owner too. */
  keeper: Aggregate<FileState, DomainEvent> | undefined;
  private readonly events = new Map<string, unknown>();
  private readonly debts: { of(state: State): (Owed | false | null | undefined)[] }[] = [];

  constructor(readonly spec: KindSpec<State, View>) {
    this.name = spec.name;
    this.readers = spec.readers ?? [];
  }

  event<Data>(type: string, spec: EventSpec<State, Data, Published>): EventType<Data> {
    if (this.events.has(type)) throw new Error(`${type} is declared twice`);
    this.events.set(type, spec);
    const is = <Event extends DomainEvent>(event: Event): event is Event & { data: Data } => event.type === type;
    return Object.assign((data: Data) => ({ type, data }), { is });
  }

  /** Declares timers and duties as a pure function of the state. */
  owes(of: (state: State) => (Owed | false | null | undefined)[]): void {
    this.debts.push({ of });
  }

  get schemas(): EventSchemas {
    return Object.fromEntries(this.events.keys().map((type) => [type, this.specOf(type).upcasters ?? []]));
  }

  stationOf(state: State): string {
    return this.spec.index(state).stationId;
  }

  evolve(state: State | undefined, { type, data: stored, revision, metadata }: Recorded<DomainEvent>): State {
    const { irregularities: skipped = [], ...data } = stored as { irregularities?: StepCode[] };
    const spec = this.specOf(type);
    const signature = { by: metadata.actor, at: metadata.occurredAt };
    const changes = 'opens' in spec ? spec.opens(data, signature) : spec.evolve(data, state!, signature);
    const irregularities = [...(state?.irregularities ?? []), ...skipped.map((code) => ({ code, at: signature.at }))];
    return { documents: [], ...state, ...changes, irregularities, revision } as unknown as State;
  }

  /** The state that events which are yet to be stored would leave. */
  after(state: State | undefined, events: readonly DomainEvent[], { by, at }: Signature): State {
    const metadata = { actor: by, occurredAt: at };
    for (const event of events) {
      state = this.evolve(state, { ...event, revision: (state?.revision ?? 0) + 1, metadata } as Recorded<DomainEvent>);
    }
    return state!;
  }

  owed(state: State): Owed[] {
    return this.debts.flatMap((debt) => debt.of(state).filter((owed) => !!owed));
  }

  nextTimer(state: State): Timer | undefined {
    return this.owed(state)
      .filter(isTimer)
      .sort((a, b) => a.on.localeCompare(b.on))[0];
  }

  /** All that has fallen due by `today`, in the order that it did, however long the service was down. */
  eventsDue(state: State, today: Day, signature: Signature): DomainEvent[] {
    const next = this.nextTimer(state);
    if (!next || next.on > today) return [];
    return [next.event, ...this.eventsDue(this.after(state, [next.event], signature), today, signature)];
  }

  duties(state: State, today: Day): Duty[] {
    return this.owed(state).filter((owed): owed is Duty => !isTimer(owed) && (owed.from ?? today) <= today);
  }

  timelineOf({ type, data }: DomainEvent): Words {
    const { timeline } = this.specOf(type);
    return typeof timeline === 'function' ? timeline(data) : timeline;
  }

  publicationOf({ type, data }: DomainEvent): [name: string, data: object] {
    return this.specOf(type).publish(data);
  }

  private specOf(type: string): EventSpec<State, unknown, object> {
    const spec = this.events.get(type);
    if (!spec) throw new Error(`${type} is no event of a ${this.name}`);
    return spec as EventSpec<State, unknown, object>;
  }
}

/** A kind, to code that treats all alike. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- a kind both takes and gives its state
export type AnyKind = FileKind<any, any>;
