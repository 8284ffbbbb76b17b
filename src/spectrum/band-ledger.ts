import { Injectable } from '@nestjs/common';
import { Mutex } from 'async-mutex';
import { Clock } from '../platform/clock.js';
import { isRetry, type CommandContext } from '../platform/log/command-context.js';
import { EventLog } from '../platform/log/event-log.js';
import type { Recorded } from '../platform/log/event-schemas.js';
import { EMPTY_STREAM, headAfter } from '../platform/log/hash-chain.js';
import { retryOnConflict } from '../platform/log/retry-on-conflict.js';
import { Band, type Hold } from './band.js';
import { BAND_LEDGER, type BandEvent } from './events.js';

/** The one stream that guards the spectrum. Whatever is decided on a state of the band is appended at that revision. */
@Injectable()
export class BandLedger {
  private readonly band = new Band();
  private head = EMPTY_STREAM;
  private readonly fingerprints = new Map<string, string>();
  /** Writers in one instance take turns, so that only another instance can make one screen twice. */
  private readonly writing = new Mutex();
  private firstRead: Promise<void> | undefined;

  constructor(
    private readonly log: EventLog,
    private readonly clock: Clock,
  ) {}

  /** The band now. It is live: do not rely on it staying the same across an `await`. */
  async read(): Promise<Band> {
    // The first read is the whole stream, which callers that arrive together should share.
    if (this.head.revision === 0) await (this.firstRead ??= this.catchUp().finally(() => (this.firstRead = undefined)));
    await this.catchUp();
    return this.band;
  }

  /** The band as a past screening saw it. */
  async at(revision: number): Promise<Band> {
    const band = new Band();
    for (const event of await this.log.readStream<BandEvent>(BAND_LEDGER)) {
      if (event.revision <= revision) band.apply(event);
    }
    return band;
  }

  /** `decide` runs again, on the newer band, if another instance appended first. Gives the revision afterwards. */
  decide(context: CommandContext, decide: (band: Band) => BandEvent[]): Promise<number> {
    return this.writing.runExclusive(() =>
      retryOnConflict(async () => {
        const band = await this.read();
        const { head } = this;
        const { idempotency } = context;
        if (idempotency && isRetry(idempotency, this.fingerprints.get(idempotency.key))) return head.revision;
        const events = decide(band);
        if (events.length === 0) return head.revision;
        this.apply(await this.log.append(BAND_LEDGER, head, events, context, this.clock.now().toISOString()));
        return head.revision + events.length;
      }),
    );
  }

  /** Releases those of a station's holds that their owner's own stream has recorded giving up. */
  async release(stationId: string, context: CommandContext, isGivenUp: (hold: Hold) => boolean): Promise<void> {
    await this.decide(context, (band) =>
      band
        .holdsOf(stationId)
        .filter(isGivenUp)
        .map((hold) => ({ type: 'HoldReleased', data: { holdId: hold.id, stationId } })),
    );
  }

  private async catchUp(): Promise<void> {
    this.apply(await this.log.readStream<BandEvent>(BAND_LEDGER, this.head.revision));
  }

  private apply(events: Recorded<BandEvent>[]): void {
    for (const event of events) {
      if (event.revision <= this.head.revision) continue;
      this.band.apply(event);
      this.head = headAfter(event);
      const { idempotency } = event.metadata;
      if (idempotency) this.fingerprints.set(idempotency.key, idempotency.fingerprint);
    }
  }
}
