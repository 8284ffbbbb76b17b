import { randomUUID } from 'node:crypto';
import { isDeepStrictEqual } from 'node:util';
import { Command, CommandHandler } from '@nestjs/cqrs';
import { validate as isUuid } from 'uuid';
import { checkRevision, type CommandContext } from '../platform/log/command-context.js';
import { EventLog } from '../platform/log/event-log.js';
import { invalid, notFound } from '../platform/problem.js';
import type { Station } from '../rules/station.js';
import { BandLedger } from '../spectrum/band-ledger.js';
import type { Band } from '../spectrum/band.js';
import type { BandEvent } from '../spectrum/events.js';

export interface Registration {
  /** Of the band ledger. */
  revision: number;
  added: number;
  changed: number;
  unchanged: number;
}

/** Adds stations and replaces those whose id is known, all or none. */
export class RegisterIncumbents extends Command<Registration> {
  constructor(
    readonly stations: Station[],
    readonly context: CommandContext,
    readonly reason?: string,
  ) {
    super();
  }
}

export class RetireIncumbent extends Command<{ revision: number }> {
  constructor(
    readonly stationId: string,
    readonly reason: string,
    readonly context: CommandContext,
  ) {
    super();
  }
}

/** KurrentDB takes at most 1 MiB in one append. */
const CHUNK_BYTES = 400_000;

@CommandHandler(RegisterIncumbents)
export class RegisterIncumbentsHandler {
  constructor(
    private readonly ledger: BandLedger,
    private readonly log: EventLog,
  ) {}

  async execute({ stations, context, reason }: RegisterIncumbents): Promise<Registration> {
    await this.refuseApplicationIds(stations);
    const importId = randomUUID();
    const chunks = inChunks(differing(stations, await this.ledger.read()));
    const staged = new Set(chunks.slice(0, -1).flat());
    for (const chunk of chunks.slice(0, -1)) {
      // The key goes on the last event alone: a retry after a crash must not take staging for done.
      await this.ledger.decide({ ...context, idempotency: undefined }, () => [
        { type: 'IncumbentsStaged', data: { importId, stations: chunk } },
      ]);
    }
    let counts = { added: 0, changed: 0, unchanged: stations.length };
    const revision = await this.ledger.decide(context, (band): BandEvent[] => {
      const only = stations.length === 1 ? band.incumbents.get(stations[0].id) : undefined;
      checkRevision(context, only?.revision ?? band.revision - (chunks.length - 1));
      const news = differing(stations, band);
      const changed = news.filter(({ id }) => band.incumbents.has(id)).length;
      counts = { added: news.length - changed, changed, unchanged: stations.length - news.length };
      const rest = news.filter((station) => !staged.has(station));
      return news.length === 0 ? [] : [{ type: 'IncumbentsRegistered', data: { importId, stations: rest, reason } }];
    });
    return { revision, ...counts };
  }

  /** A station is never screened against its own id, so an incumbent under an application's id would go unprotected. */
  private async refuseApplicationIds(stations: Station[]): Promise<void> {
    for (const [index, { id }] of stations.entries()) {
      if (isUuid(id) && (await this.log.readStream(`application-${id}`)).length > 0) {
        const pointer = stations.length === 1 ? '/id' : `/${index}/id`;
        throw invalid([{ pointer, detail: `${id} is the id of an application made here` }]);
      }
    }
  }
}

@CommandHandler(RetireIncumbent)
export class RetireIncumbentHandler {
  constructor(private readonly ledger: BandLedger) {}

  async execute({ stationId, reason, context }: RetireIncumbent): Promise<{ revision: number }> {
    const revision = await this.ledger.decide(context, (band) => {
      const incumbent = band.incumbents.get(stationId);
      if (!incumbent) throw notFound('incumbent in service with the id', stationId);
      checkRevision(context, incumbent.revision);
      return [{ type: 'IncumbentRetired', data: { stationId, reason } }];
    });
    return { revision };
  }
}

function differing(stations: Station[], band: Band): Station[] {
  return stations.filter((station) => !isDeepStrictEqual(band.incumbents.get(station.id)?.station, station));
}

function inChunks(stations: Station[]): Station[][] {
  const chunks: Station[][] = [[]];
  let bytes = 0;
  for (const station of stations) {
    if (bytes > CHUNK_BYTES) {
      chunks.push([]);
      bytes = 0;
    }
    chunks.at(-1)!.push(station);
    bytes += Buffer.byteLength(JSON.stringify(station));
  }
  return chunks;
}
