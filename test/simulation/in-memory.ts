import { RevisionConflictError } from '../../src/platform/store/event-store.js';
import { outlookOf } from '../../src/acts/possible.js';
import { SYSTEM } from '../../src/platform/auth/caller.js';
import { systemContext } from '../../src/platform/log/command-context.js';

// What stands in for the store, the read models and the background workers around the deciders.

export class Crash extends Error {}

export class MemoryStore {
  readonly shared = false;
  readonly history = { rewound: new AbortController().signal };
  readonly events = [];
  /** The process dies at the append after this many. */
  appendsLeft = Infinity;
  private readonly streams = new Map();
  private readonly slots = new Map();

  async append(streamId, revision, events) {
    if (this.appendsLeft-- <= 0) throw new Crash();
    const stream = this.streams.get(streamId) ?? [];
    if (stream.length !== revision) throw new RevisionConflictError(streamId, revision);
    for (const event of events) {
      stream.push({ ...JSON.parse(JSON.stringify(event)), position: this.events.length + 1 });
      this.events.push(stream.at(-1));
    }
    this.streams.set(streamId, stream);
    return this.events.length;
  }

  readStream = async (streamId, after = 0) => this.streams.get(streamId)?.slice(after) ?? [];
  readAll = async (after, limit = Infinity) => this.events.slice(after, after + limit);
  headPosition = async () => this.events.length;
  readSlot = async (name) => this.slots.get(name);
  writeSlot = async (name, version, value) => void this.slots.set(name, { version: version + 1, value });
}

export class MemoryFiles {
  services;
  private readonly rows = new Map();
  private position = 0;

  constructor(
    private readonly store,
    private readonly kinds,
    private readonly dayNow,
  ) {}

  get today() {
    return this.dayNow();
  }

  private all() {
    for (const event of this.store.events.slice(this.position)) {
      const kind = this.kinds.find(({ name }) => event.streamId.startsWith(`${name}-`));
      const state = kind?.evolve(this.rows.get(event.streamId)?.state, event);
      if (kind)
        this.rows.set(event.streamId, { kind, state, ...kind.spec.index(state), dueOn: kind.nextTimer(state)?.on });
    }
    this.position = this.store.events.length;
    return [...this.rows.values()];
  }

  async matching(kind, { status, stationId, key }) {
    return this.all()
      .filter((row) => row.kind === kind && (!stationId || row.stationId === stationId))
      .filter((row) => (!status || [status].flat().includes(row.status)) && (!key || row.keys?.includes(key)))
      .map(({ state }) => kind.spec.slim?.(state) ?? state);
  }

  latest = this.matching;

  view(kind, state, caller) {
    return kind.spec.view(state, outlookOf(kind, state, { caller, today: this.today }), this.services);
  }

  async sharedKeys(kind) {
    const keys = this.all().flatMap((row) => (row.kind === kind ? (row.keys ?? []) : []));
    return [...new Set(keys.filter((key, index) => keys.indexOf(key) < index))];
  }

  async due() {
    const due = this.all().filter(({ dueOn }) => dueOn <= this.today);
    return due.map(({ kind, state }) => ({ kind: kind.name, id: state.id }));
  }
}

/** Runs the real sagas, in turn and only when told to. Any failure is the test's: nothing is parked. */
export class MemorySagas {
  /** An act answers without its follow-up. */
  isLagging = false;
  private readonly sagas = new Map();
  private position = 0;

  constructor(private readonly store) {}

  add(saga) {
    this.sagas.set(saga.name, saga);
  }

  advance(name, id, context) {
    return this.sagas.get(name).advance(id, context);
  }

  async settle(name, id, { correlationId, causationId }) {
    if (!this.isLagging && this.sagas.has(name))
      await this.advance(name, id, { caller: SYSTEM, correlationId, causationId });
  }

  async settleFile(kind, id, stationId, context) {
    await this.settle(kind, id, context);
    for (const saga of this.sagas.values()) if (saga.followsStations) await this.settle(saga.name, stationId, context);
  }

  async runToTheEnd() {
    const { events } = this.store;
    const limit = events.length + 2000;
    do {
      for (; this.position < events.length; this.position++) {
        if (events.length > limit) throw new Error('Invariant 1: the sagas never come to rest');
        const event = events[this.position];
        for (const saga of this.sagas.values()) {
          const id = await saga.triggeredBy?.(event);
          if (id !== undefined) await saga.advance(id, systemContext(event));
        }
      }
      for (const saga of this.sagas.values()) {
        for (const id of (await saga.due?.()) ?? []) await saga.advance(id, systemContext());
      }
    } while (this.position < events.length);
  }
}
