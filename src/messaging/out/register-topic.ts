import { hash } from 'node:crypto';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { derivedId } from '../../platform/log/derived-id.js';
import type { RegisterEntry, Register } from '../../register/index.js';
import type { Incoming, Outgoing } from '../broker.js';
import { cloudEventRecord, type CloudEvent } from '../published/cloud-event.js';
import type { PublishedStation } from '../../published/station.js';
import { publishedStation } from './published-station.js';

const digestOf = (data: unknown): string => hash('sha256', JSON.stringify(data ?? null), 'base64');

const ABSENT = digestOf(null);

/**
 * What the compacted topic holds, and the records that make it equal to the register. They always carry a station as
 * it is now, so that a replay of the log never takes the topic back in time.
 */
export class RegisterTopic {
  private readonly held = new Map<string, { sequence: number; digest: string }>();

  constructor(private readonly register: Register) {}

  /** Takes note of a record that is on the topic already. */
  found({ key, value, headers }: Incoming): void {
    if (key === undefined) return;
    const sequence = Number(headers.sequence) || (this.held.get(key)?.sequence ?? 0);
    this.held.set(key, { sequence, digest: value ? digestOf(dataIn(value)) : ABSENT });
  }

  /** Also removes stations that the register has never heard of, as after a restore from an older backup. */
  async *repairs(): AsyncGenerator<Outgoing> {
    const strays = new Set(this.held.keys());
    for await (const entry of this.register.all({})) {
      strays.delete(entry.id);
      // The read models answer without I/O, so a long register would otherwise starve requests and the lease.
      await nextTurn();
      yield* this.put(entry.id, publishedStation(entry));
    }
    for (const id of strays) yield* this.put(id, null);
  }

  async *update(id: string): AsyncGenerator<Outgoing> {
    const found = await this.register.find(id);
    yield* this.put(id, found ? publishedStation(JSON.parse(found.entry) as RegisterEntry) : null);
  }

  private *put(id: string, station: PublishedStation | null): Generator<Outgoing> {
    const before = this.held.get(id) ?? { sequence: 0, digest: ABSENT };
    const digest = digestOf(station);
    if (digest === before.digest) return;
    this.held.set(id, { sequence: before.sequence + 1, digest });
    const sequence = String(before.sequence + 1).padStart(10, '0');
    const attributes = { id: derivedId('register', id, sequence, digest), subject: id, sequence };
    const record = station && cloudEventRecord('register', 'station', attributes, station);
    yield { topic: 'register', key: id, value: record?.value ?? null, headers: { ...record?.headers, sequence } };
  }
}

/** Whatever somebody else wrote to the topic differs from every station, and so is replaced. */
function dataIn(value: Buffer): unknown {
  try {
    return (JSON.parse(value.toString()) as CloudEvent).data ?? 'foreign';
  } catch {
    return 'foreign';
  }
}
