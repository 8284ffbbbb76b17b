import { LRUCache } from 'lru-cache';
import { APPLICATION } from '../../applications/application.js';
import { CASE } from '../../cases/case.js';
import { LICENCE } from '../../licences/evolve.js';
import { idIn } from '../../platform/log/aggregates.js';
import { derivedId } from '../../platform/log/derived-id.js';
import { EventLog } from '../../platform/log/event-log.js';
import type { StoredEvent } from '../../platform/store/event-store.js';
import type { RegisterEntry } from '../../register/entry.js';
import type { BandEvent } from '../../spectrum/events.js';
import type { Outgoing } from '../broker.js';
import { cloudEventRecord } from '../published/cloud-event.js';
import type { EventOrigin, PublishedIncumbentEvents } from '../published/events.js';
import { publishedStation } from './published-station.js';
import { OF_APPLICATIONS, OF_CASES, OF_LICENCES, OF_THE_LEDGER } from './translations.js';

type Translations = Partial<Record<string, (data: never) => [string, object]>>;

const FILES: [kind: { name: string }, translations: Translations][] = [
  [APPLICATION, OF_APPLICATIONS],
  [LICENCE, OF_LICENCES],
  [CASE, OF_CASES],
];

/** Turns stored events into published ones, each keyed by its station. */
export class EventTopic {
  private readonly stationIds = new LRUCache<string, string>({ max: 10_000 });

  constructor(private readonly log: EventLog) {}

  /** `changed` is what the event did to the register. */
  async *recordsOf(event: StoredEvent, changed: RegisterEntry[]): AsyncGenerator<Outgoing> {
    if (OF_THE_LEDGER[event.type as BandEvent['type']] === 'incumbents') {
      for (const entry of changed) yield incumbentRecord(event, entry);
    }
    for (const [kind, translations] of FILES) {
      const id = idIn(kind, event);
      if (id === undefined) continue;
      const [name, data] = translations[event.type]!(event.data as never);
      const file =
        kind === LICENCE ? { stationId: id } : { stationId: await this.stationOf(event), [`${kind.name}Id`]: id };
      yield record(event, event.id, `${kind.name}.${name}`, file, data);
    }
  }

  /** An application or a case names its station in its first event only. */
  private async stationOf(event: StoredEvent): Promise<string> {
    const known = this.stationIds.get(event.streamId);
    if (known) return known;
    const first = event.revision === 1 ? event : (await this.log.readStream(event.streamId))[0];
    const { stationId } = first.data as { stationId: string };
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
