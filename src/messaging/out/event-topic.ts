import { LRUCache } from 'lru-cache';
import type { AnyKind } from '../../acts/index.js';
import { KINDS } from '../../catalogue.js';
import { LICENCE } from '../../licences/index.js';
import { idIn } from '../../platform/log/aggregates.js';
import { derivedId } from '../../platform/log/derived-id.js';
import { EventLog } from '../../platform/log/event-log.js';
import type { StoredEvent } from '../../platform/store/event-store.js';
import type { RegisterEntry } from '../../register/index.js';
import type { Outgoing } from '../broker.js';
import { cloudEventRecord } from '../published/cloud-event.js';
import type { EventOrigin, PublishedIncumbentEvents } from '../../published/events.js';
import { publishedStation } from './published-station.js';

/** Holds are bookkeeping, and seals are about no station: the files' own events tell of the acts behind them. */
const OF_INCUMBENTS = ['IncumbentsRegistered', 'IncumbentRetired'];

/** Turns stored events into published ones, each keyed by its station. */
export class EventTopic {
  private readonly stationIds = new LRUCache<string, string>({ max: 10_000 });

  constructor(private readonly log: EventLog) {}

  /** `changed` is what the event did to the register. */
  async *recordsOf(event: StoredEvent, changed: RegisterEntry[]): AsyncGenerator<Outgoing> {
    if (OF_INCUMBENTS.includes(event.type)) {
      for (const entry of changed) yield incumbentRecord(event, entry);
    }
    for (const kind of KINDS) {
      const id = idIn(kind, event);
      if (id === undefined) continue;
      const [name, data] = kind.publicationOf(event);
      const file =
        kind === LICENCE ? { stationId: id } : { stationId: await this.stationOf(kind, event), [`${kind.name}Id`]: id };
      yield record(event, event.id, `${kind.name}.${name}`, file, data);
    }
  }

  /** A file names its station in its first event only. */
  private async stationOf(kind: AnyKind, event: StoredEvent): Promise<string> {
    const known = this.stationIds.get(event.streamId);
    if (known) return known;
    const first = event.revision === 1 ? event : (await this.log.readStream(event.streamId))[0];
    const stationId = kind.stationOf(kind.evolve(undefined, first));
    this.stationIds.set(event.streamId, stationId);
    return stationId;
  }
}

function incumbentRecord(event: StoredEvent, entry: RegisterEntry): Outgoing {
  const station = publishedStation(entry);
  const name: keyof PublishedIncumbentEvents = station ? 'registered' : 'retired';
  const data: PublishedIncumbentEvents[typeof name] = station ? { station } : {};
  return record(event, derivedId(event.id, entry.id), `incumbent.${name}`, { stationId: entry.id }, data);
}

function record(event: StoredEvent, id: string, name: string, file: { stationId: string }, data: object): Outgoing {
  const { occurredAt: time, correlationId: correlationid } = event.metadata;
  const origin: EventOrigin = { ...file, revision: event.revision };
  return cloudEventRecord('events', name, { id, subject: file.stationId, time, correlationid }, { ...origin, ...data });
}
