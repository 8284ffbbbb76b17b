export interface Proposed {
  id: string;
  type: string;
  contentType: string;
  data: Uint8Array;
  metadata: Uint8Array;
}

export interface LogRecord extends Proposed {
  stream: string;
  /** From 0. */
  revision: number;
  /** A byte offset. */
  position: number;
}

export const sizeOf = ({ type, data, metadata }: Proposed) => type.length * 2 + data.length + metadata.length;

/** KurrentDB's storage rules, as far as the adapter relies on them. README.md gives the source of each. */
export class StandInLog {
  readonly records: LogRecord[] = [];
  readonly listeners = new Set<(record: LogRecord) => void>();
  private readonly streams = new Map<string, LogRecord[]>();
  /** The log opens with an epoch record, which no read shows. */
  private end = 128;

  revisionOf(stream: string) {
    return (this.streams.get(stream)?.length ?? 0) - 1;
  }

  /** The last record written, or nothing for a wrong revision. `expected` is -1 for a new stream. */
  append(stream: string, expected: number | 'any', events: Proposed[]): LogRecord | undefined {
    const stored = this.streams.get(stream) ?? [];
    if (expected !== 'any' && expected !== stored.length - 1) {
      const repeated = events.every(({ id }, index) => stored[expected + 1 + index]?.id === id);
      return repeated ? stored[expected + events.length] : undefined;
    }
    this.streams.set(stream, stored);
    for (const event of events) {
      const record = { ...event, stream, revision: stored.length, position: this.end };
      this.end += 64 + sizeOf(event);
      stored.push(record);
      this.records.push(record);
      for (const listener of this.listeners) listener(record);
    }
    return stored.at(-1);
  }

  /** As a restore of the files from when the record at `position` was the last. */
  cutBack(position: number) {
    while (this.records.at(-1).position > position) {
      const { stream, position: start } = this.records.pop();
      if (this.streams.get(stream).pop().revision === 0) this.streams.delete(stream);
      this.end = start;
    }
  }

  /** `$maxCount` hides older events here, but not from `$all`. */
  readStream(stream: string, from: number, backwards: boolean) {
    const settings = this.streams.get(`$$${stream}`)?.at(-1);
    const maxCount = settings ? JSON.parse(Buffer.from(settings.data).toString()).$maxCount : Infinity;
    const visible = this.streams.get(stream)?.slice(-maxCount);
    return backwards
      ? visible?.filter((r) => r.revision <= from).reverse()
      : visible?.filter((r) => r.revision >= from);
  }

  /** Nothing for a position inside a record. */
  readAll(from: number, backwards: boolean) {
    const inside = from > 0 && from <= this.records.at(-1)?.position && !this.records.some((r) => r.position === from);
    if (inside) return undefined;
    return backwards
      ? this.records.filter((r) => r.position < from).reverse()
      : this.records.filter((r) => r.position >= from);
  }
}
