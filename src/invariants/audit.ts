import { APPLICATION } from '../applications/index.js';
import type { AnyKind } from '../acts/index.js';
import type { EventLog } from '../platform/log/event-log.js';
import { scan } from '../platform/store/subscription.js';
import { checkpointOf } from '../platform/work/lease.js';
import { NO_TERRAIN, type Terrain } from '../radio/terrain.js';
import { dayOf } from '../rules/calendar.js';
import { ruleBookByVersion } from '../rules/rule-book.js';
import { BAND_LEDGER, type Policy } from '../spectrum/index.js';
import type { LoadedTerrain } from '../terrain/open-terrain.js';
import { violationsIn, type Circumstances } from './check.js';
import { conflictingHolders } from './holders.js';
import { Links } from './links.js';
import { Snapshot, type Basis } from './snapshot.js';
import type { Violation } from './violation.js';

/** Each follows the log under a checkpoint of its own. */
const SAGA_CONSUMERS = ['saga', 'incumbents', 'protection'];

export interface Audit {
  breaches: Violation[];
  /** What the service will put right when it next runs, or is putting right now. */
  pending: Violation[];
  /** The holds that were screened on a terrain that is not at hand, and so were not compared with earlier ones. */
  unjudged: number;
}

/** Opens the terrains at hand, today's first. It is not called unless one is needed. */
export type Terrains = () => Promise<readonly LoadedTerrain[]>;

/** Only whether two holders conflict, which needs the band alone in memory. */
export async function auditHolders(log: EventLog, terrains: Terrains): Promise<Audit> {
  const { office } = await snapshotOf(log, []);
  const linksOn = await linksByBasis(basesOfHolds(office), terrains);
  const breaches = [...conflictingHolders(office.ledger, ({ id }) => linksOn(office.bases.get(id)))];
  return { breaches, pending: [], unjudged: basesOfHolds(office).filter((basis) => !linksOn(basis)).length };
}

/** Every invariant that can be read from state. */
export async function auditInvariants(
  log: EventLog,
  kinds: readonly AnyKind[],
  { terrains, policy, now }: { terrains: Terrains; policy: Policy; now: Date },
): Promise<Audit> {
  // Read before the log, so that work which a running service does meanwhile cannot pass for left undone.
  const followedTo = Math.min(...(await Promise.all(SAGA_CONSUMERS.map((name) => checkpointOf(log.store, name)))));
  const reconciledUnder = (await log.store.readSlot<string>('reconciled'))?.value;
  const { office, lastAct } = await snapshotOf(log, kinds);

  const [[terrain], ruleBook] = [await terrains(), policy.ruleBookAt(now)];
  const screenings = [...office.files(APPLICATION).values()].flatMap(({ screening }) => screening ?? []);
  const linksOn = await linksByBasis([...basesOfHolds(office), ...screenings], terrains);
  const isBehind = followedTo < lastAct;
  const isToCome = {
    saga: isBehind,
    reconciliation: isBehind || reconciledUnder !== `${ruleBook.version} ${terrain.summary.digest}`,
    // Nothing records whether the service has run since the day came.
    timer: true,
  };
  const found = [...violationsIn(office, { today: dayOf(now), links: new Links(terrain, ruleBook), linksOn })];
  const { breaches = [], pending = [] } = Object.groupBy(found, ({ mendedBy }) =>
    mendedBy && isToCome[mendedBy] ? 'pending' : 'breaches',
  );
  return { breaches, pending, unjudged: basesOfHolds(office).filter((basis) => !linksOn(basis)).length };
}

async function snapshotOf(log: EventLog, kinds: readonly AnyKind[]): Promise<{ office: Snapshot; lastAct: number }> {
  const office = new Snapshot(kinds);
  let lastAct = 0;
  for await (const page of scan(log.store)) {
    for (const event of log.upcastAll(page)) {
      office.apply(event);
      const { streamId, position } = event;
      if (streamId === BAND_LEDGER || kinds.some(({ name }) => streamId.startsWith(`${name}-`))) lastAct = position;
    }
  }
  return { office, lastAct };
}

const basesOfHolds = ({ ledger, bases }: Snapshot): Basis[] =>
  [...ledger.holds.keys()].flatMap((id) => bases.get(id) ?? []);

const keyOf = ({ ruleBook, terrain }: Basis): string => JSON.stringify([ruleBook, terrain]);

async function linksByBasis(bases: readonly Basis[], terrains: Terrains): Promise<Circumstances['linksOn']> {
  const known = new Map<string, Links | undefined>();
  for (const [key, [basis]] of Map.groupBy(bases, keyOf)) {
    const [ruleBook, terrain] = [ruleBookByVersion(basis.ruleBook), await terrainOf(basis, terrains)];
    known.set(key, ruleBook && terrain && new Links(terrain, ruleBook));
  }
  return (basis) => basis && known.get(keyOf(basis));
}

async function terrainOf({ terrain: used }: Basis, terrains: Terrains): Promise<Terrain | undefined> {
  if (used.digest === 'none') return NO_TERRAIN;
  for (const each of await terrains()) {
    const terrain = await each.asRecorded(used);
    if (terrain) return terrain;
  }
  return undefined;
}
