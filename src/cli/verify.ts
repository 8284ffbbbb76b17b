import { EVENT_SCHEMAS, KINDS } from '../catalogue.js';
import { auditHolders, auditInvariants, INVARIANTS, type Audit, type Terrains } from '../invariants/index.js';
import { SetupError } from '../platform/environment.js';
import { EventLog } from '../platform/log/event-log.js';
import { Settings } from '../platform/settings.js';
import { refuseUnfinishedCopy } from '../platform/store/copy-log.js';
import { storeInFile, rescreen } from '../proof/index.js';
import { Policy } from '../spectrum/index.js';
import { openTerrain, type LoadedTerrain } from '../terrain/open-terrain.js';
import { placeFor, placeOfSource, verifyDocuments } from './documents.js';
import { count, requireSound, say, withStore } from './store-access.js';

export interface VerifyFlags {
  against?: string[];
  rescreen?: boolean;
  invariants?: boolean;
  terrain?: string[];
}

export function verify(file: string | undefined, { against = [], ...flags }: VerifyFlags): Promise<void> {
  const settings = new Settings(process.env);
  return withStore({ ...(file === undefined ? settings.store : storeInFile(file)), readOnly: true }, async (store) => {
    await refuseUnfinishedCopy(store);
    const { events, unsealed, digest } = await requireSound(store, 'The log', against);
    say(`Verified ${count(events, 'event')}; ${unsealed} not yet sealed.`);
    if (against.length > 0) say(`The log matches ${count(against.length, 'kept digest')}.`);
    await verifyDocuments(store, file === undefined ? placeFor(settings.store) : placeOfSource(storeInFile(file)));
    const [log, policy] = [new EventLog(store, EVENT_SCHEMAS), new Policy(settings)];
    const terrains = terrainsIn(policy, flags.terrain);
    if (flags.rescreen) await rescreenAll(log, await terrains());
    const audit = flags.invariants
      ? await auditInvariants(log, KINDS, { terrains, policy, now: new Date() })
      : await auditHolders(log, terrains);
    report(audit, flags);
    say(`Digest: ${digest}`);
  });
}

function terrainsIn(policy: Policy, olderDirs: string[] = []): Terrains {
  // With no cache of digests: a proof reads the files themselves.
  const dirs = new Set([policy.terrainDir, undefined, ...olderDirs]);
  const { cacheMb } = policy.terrainOptions;
  let opened: ReturnType<Terrains> | undefined;
  return () => (opened ??= Promise.all([...dirs].map((dir) => openTerrain(dir, { cacheMb, lenient: true }))));
}

function report({ breaches, pending, unjudged }: Audit, { invariants }: VerifyFlags): void {
  for (const [word, violations] of Object.entries({ PENDING: pending, BREACH: breaches })) {
    for (const { invariant, subject, detail } of violations) {
      say(`${word} ${subject}: ${detail} (invariant ${invariant}: ${INVARIANTS[invariant]})`);
    }
  }
  if (unjudged > 0) {
    say(`NOT COMPARED: ${count(unjudged, 'hold')} screened on another terrain; give that folder with --terrain`);
  }
  if (invariants)
    say(`Invariants: ${breaches.length} in breach, ${pending.length} that the service has yet to put right.`);
  if (breaches.length > 0) throw new SetupError(`The office fails verification: ${count(breaches.length, 'finding')}.`);
}

async function rescreenAll(log: EventLog, terrains: readonly LoadedTerrain[]): Promise<void> {
  const tally = { same: 0, reworded: 0, different: 0, unchecked: 0 };
  for await (const result of rescreen(log, terrains)) {
    const name = `${result.streamId} revision ${result.revision}`;
    if ('obstacle' in result) {
      tally.unchecked++;
      say(`NOT RECOMPUTED ${name}: ${result.obstacle}`);
      continue;
    }
    const { differences } = result;
    const substance = differences.filter(({ isWording }) => !isWording);
    for (const { path, recorded, recomputed } of substance) {
      say(`DIFFERENT ${name}: ${path} was ${show(recorded)}, and is now ${show(recomputed)}`);
    }
    if (substance.length > 0) tally.different++;
    else if (differences.length === 0) tally.same++;
    else {
      tally.reworded++;
      say(`Reworded ${name}: ${differences.map(({ path }) => path).join(', ')}`);
    }
  }
  const { same, reworded, different, unchecked } = tally;
  say(`Screenings: ${same} the same, ${reworded} only reworded, ${different} different, ${unchecked} not recomputed.`);
  if (different + unchecked > 0)
    throw new SetupError(`${count(different + unchecked, 'screening')} could not be confirmed.`);
}

function show(value: unknown): string {
  return JSON.stringify(value)?.slice(0, 200) ?? 'absent';
}
