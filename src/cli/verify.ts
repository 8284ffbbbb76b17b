import { EVENT_SCHEMAS } from '../catalogue.js';
import { SetupError } from '../platform/environment.js';
import { EventLog } from '../platform/log/event-log.js';
import { Settings } from '../platform/settings.js';
import { refuseUnfinishedCopy } from '../platform/store/copy-log.js';
import { storeInFile, rescreen } from '../proof/index.js';
import { Policy } from '../spectrum/index.js';
import { openTerrain } from '../terrain/open-terrain.js';
import { placeFor, placeOfSource, verifyDocuments } from './documents.js';
import { count, requireSound, say, withStore } from './store-access.js';

export interface VerifyFlags {
  against?: string[];
  rescreen?: boolean;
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
    if (flags.rescreen) await rescreenAll(new EventLog(store, EVENT_SCHEMAS), new Policy(settings), flags.terrain);
    say(`Digest: ${digest}`);
  });
}

async function rescreenAll(log: EventLog, policy: Policy, olderDirs: string[] = []): Promise<void> {
  // With no cache of digests: a proof reads the files themselves.
  const dirs = new Set([undefined, policy.terrainDir, ...olderDirs]);
  const { cacheMb } = policy.terrainOptions;
  const terrains = await Promise.all([...dirs].map((dir) => openTerrain(dir, { cacheMb, lenient: true })));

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
