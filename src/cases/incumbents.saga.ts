import { Injectable } from '@nestjs/common';
import { CommandBus } from '@nestjs/cqrs';
import { Files } from '../acts/index.js';
import { APPLICATION, hasLeavers, OPEN_STATUSES, ReviewAssignment } from '../applications/index.js';
import { INCUMBENTS_SAGA } from '../incumbents/index.js';
import { LicensedCallNames } from '../licences/index.js';
import { inTurns } from '../platform/input/in-turns.js';
import type { CommandContext } from '../platform/log/command-context.js';
import { EventLog } from '../platform/log/event-log.js';
import type { StoredEvent } from '../platform/store/event-store.js';
import { Sagas, type Saga } from '../platform/work/sagas.js';
import { heldToReference } from '../rules/protection.js';
import { BandLedger, Surveyor, type Band } from '../spectrum/index.js';
import { Dossiers } from './dossiers.js';
import { isAtRisk } from './protection.js';
import { PROTECTION } from './protection.saga.js';

const EVERYTHING = 'everything';
const SLOT = 'reconciled';

/**
 * Finds the files that a registration touches, and has each looked at. It does the same for the whole band once for each
 * rule book and terrain, which also puts right a store from a version that missed something.
 */
@Injectable()
export class IncumbentsSaga implements Saga {
  readonly name = INCUMBENTS_SAGA;
  readonly isSlow = true;
  private reconciledUnder: string | undefined;

  constructor(
    private readonly sagas: Sagas,
    private readonly bus: CommandBus,
    private readonly ledger: BandLedger,
    private readonly log: EventLog,
    private readonly files: Files,
    private readonly dossiers: Dossiers,
    private readonly surveyor: Surveyor,
    private readonly callNames: LicensedCallNames,
  ) {
    sagas.add(this);
  }

  triggeredBy({ type, revision }: StoredEvent): string | undefined {
    return type === 'IncumbentsRegistered' ? String(revision) : undefined;
  }

  async due(): Promise<string[]> {
    this.reconciledUnder ??= (await this.log.store.readSlot<string>(SLOT))?.value;
    return this.reconciledUnder === this.basis ? [] : [EVERYTHING];
  }

  async advance(id: string, context: CommandContext, signal?: AbortSignal): Promise<void> {
    const band = await this.ledger.read();
    if (id !== EVERYTHING) return this.review(band, (since) => since === Number(id), context, signal);
    const { basis } = this;
    await this.review(band, () => true, context, signal);
    await this.callNames.noteShared(context);
    this.reconciledUnder = basis;
    // It only spares the next start the same work, so a full disk or another instance's write is no failure.
    const version = (await this.log.store.readSlot(SLOT))?.version ?? 0;
    await this.log.store.writeSlot(SLOT, version, basis).catch(() => undefined);
  }

  private get basis(): string {
    return `${this.surveyor.ruleBook.version} ${this.surveyor.terrain.summary.digest}`;
  }

  private async review(
    band: Band,
    isNew: (since: number) => boolean,
    context: CommandContext,
    signal?: AbortSignal,
  ): Promise<void> {
    const newcomers = band.arrivals.filter(({ since }) => isNew(since));
    const stations = newcomers.map(({ station }) => station);

    // Applications come first. Each review races any grant under way on the application's own revision, so that
    // afterwards the application is either back in screening or granted, and then gets its case.
    for await (const application of inTurns(await this.files.latest(APPLICATION, { status: OPEN_STATUSES }))) {
      signal?.throwIfAborted();
      const holds = band
        .holdsOf(application.stationId)
        .map(({ station }) => heldToReference(station, this.surveyor.ruleBook));
      if (hasLeavers(application, band) || holds.some((held) => this.surveyor.conflictsOf(held, stations).length > 0)) {
        await this.bus.execute(new ReviewAssignment(application.id, undefined, context));
      }
    }

    const everyRadar = this.dossiers.landscapeOf(band.radars);
    const newRadars = this.dossiers.landscapeOf(band.radars.filter(({ since }) => isNew(since)));
    const isNewcomer = new Set(stations);
    for await (const station of inTurns(newRadars.radars.length > 0 ? band.stations : stations)) {
      signal?.throwIfAborted();
      if (isAtRisk(station, isNewcomer.has(station) ? everyRadar : newRadars)) {
        await this.sagas.advance(PROTECTION, station.id, context);
      }
    }
  }
}
