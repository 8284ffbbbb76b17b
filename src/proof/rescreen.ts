import { APPLICATION, Screened, type Application } from '../applications/index.js';
import type { EventLog } from '../platform/log/event-log.js';
import type { Recorded } from '../platform/log/event-schemas.js';
import { scan } from '../platform/store/subscription.js';
import type { Terrain } from '../radio/terrain.js';
import { ruleBookByVersion } from '../rules/rule-book.js';
import { Band, BAND_LEDGER, screenInBand, type BandEvent, type Screening } from '../spectrum/index.js';
import type { LoadedTerrain, TerrainSummary } from '../terrain/open-terrain.js';
import { differences, type Difference } from './differences.js';
import type { EventKey } from './inventory.js';

type Outcome = { differences: Difference[] } | { obstacle: string };

/** An `ApplicationScreened` event, with how its result differs now or with why it cannot be recomputed. */
export type Rescreening = EventKey & Outcome;

/** Recomputes every screening in the log from what it recorded, in the order of the ledger, which is folded once. */
export async function* rescreen(log: EventLog, terrains: readonly LoadedTerrain[]): AsyncGenerator<Rescreening> {
  const waiting = await screeningsByLedgerRevision(log);
  const band = new Band();
  async function* due(): AsyncGenerator<Rescreening> {
    for (const key of waiting.get(band.revision) ?? [])
      yield { ...key, ...(await recompute(key, band, log, terrains)) };
    waiting.delete(band.revision);
  }

  yield* due();
  for await (const page of scan(log.store)) {
    for (const event of log.upcastAll(page.filter(({ streamId }) => streamId === BAND_LEDGER))) {
      band.apply(event as Recorded<BandEvent>);
      yield* due();
    }
  }
  for (const [revision, keys] of waiting) {
    for (const key of keys) yield { ...key, obstacle: `the band ledger has no revision ${revision}` };
  }
}

async function screeningsByLedgerRevision(log: EventLog): Promise<Map<number, EventKey[]>> {
  const screenings = new Map<number, EventKey[]>();
  for await (const page of scan(log.store)) {
    for (const event of log.upcastAll(page)) {
      if (!Screened.is(event)) continue;
      const { streamId, revision } = event;
      const { ledgerRevision } = event.data.screening;
      if (!screenings.has(ledgerRevision)) screenings.set(ledgerRevision, []);
      screenings.get(ledgerRevision)!.push({ streamId, revision });
    }
  }
  return screenings;
}

async function recompute(
  key: EventKey,
  band: Band,
  log: EventLog,
  terrains: readonly LoadedTerrain[],
): Promise<Outcome> {
  const events = (await log.readStream(key.streamId)).slice(0, key.revision);
  const screened = events.pop() as { data: { screening: Screening } };
  const { id, screenedAt, ledgerRevision, terrain: used, ...recorded } = screened.data.screening;

  const ruleBook = ruleBookByVersion(recorded.ruleBook);
  if (!ruleBook) return { obstacle: `this version has no rule book ${recorded.ruleBook}` };
  const terrain = await terrainOf(used, terrains);
  if (!terrain) return { obstacle: `it used the terrain ${used.digest}; give that folder with --terrain` };
  try {
    const before = events.reduce<Application | undefined>(
      (state, event) => APPLICATION.evolve(state, event),
      undefined,
    );
    const result = screenInBand(before!, band, terrain, ruleBook);
    return { differences: [...differences(recorded, JSON.parse(JSON.stringify(result)))] };
  } catch (error) {
    return { obstacle: (error as Error).message };
  }
}

async function terrainOf(used: TerrainSummary, terrains: readonly LoadedTerrain[]): Promise<Terrain | undefined> {
  for (const each of terrains) {
    const terrain = await each.asRecorded(used);
    if (terrain) return terrain;
  }
  return undefined;
}
