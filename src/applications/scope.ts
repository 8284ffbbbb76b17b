import { isDeepStrictEqual } from 'node:util';
import { invalid, invalidAt } from '../platform/problem.js';
import { t } from '../platform/words.js';
import { distanceKm } from '../radio/geodesy.js';
import { asFarAsOnPaper, isDeclaredInFull } from '../rules/paper-licence.js';
import type { Particulars } from '../rules/particulars.js';
import type { StandingChoice } from './application.js';

// How far each kind of change may reach.

export function keepsPowers(before: Particulars, after: Particulars): boolean {
  const powersOf = ({ transmitter }: Particulars): Record<string, number> =>
    Object.fromEntries(transmitter.emissions.map(({ type, peakPowerW }) => [type, peakPowerW]));
  return isDeepStrictEqual(powersOf(before), powersOf(after));
}

/** 電波法9条2項: a change of design cannot alter the emission types or the power. That takes an application under 19条. */
export function checkDesignChange(before: Particulars, after: Particulars): void {
  if (keepsPowers(before, after)) return;
  throw invalidAt(
    '/transmitter/emissions',
    t(
      '工事設計の変更では、電波の型式と空中線電力は変更できません（電波法9条2項）。',
      'must keep the emission types and powers of the provisional licence (電波法9条2項)',
    ),
  );
}

/** The sections that differ in more than power or a name: what 電波法18条 has inspected. */
export function sectionsRebuilt(before: Particulars, after: Particulars): string[] {
  const built = ({ site, transmitter, antenna, receiver, operation }: Particulars): Record<string, unknown> => ({
    site: { ...site, name: '', nearestPublicAccessM: 0 },
    transmitter: {
      ...transmitter,
      emissions: transmitter.emissions
        .map(({ peakPowerW, maxPowerPerPolarisationW, ...emission }) => emission)
        .sort((a, b) => a.type.localeCompare(b.type)),
    },
    antenna,
    receiver,
    operation,
  });
  const [was, is] = [built(before), built(isDeclaredInFull(before) ? after : asFarAsOnPaper(after, before))];
  return Object.keys(was).filter((section) => !isDeepStrictEqual(was[section], is[section]));
}

/** 電波法71条: an order changes a radar's frequency or power, and never its site or its equipment. */
export function checkOrder(before: Particulars, after: Particulars): void {
  const detail = t(
    '変更命令で変更できるのは、周波数と空中線電力だけです（電波法71条）。',
    'must stay as it is: an order changes only frequency or power (電波法71条)',
  );
  const faults = sectionsRebuilt(before, after).map((section) => ({ pointer: `/${section}`, detail }));
  if (faults.length > 0) throw invalid(faults);
}

/** About as far as two such radars see each other. A cause outside the register is taken to reach no further. */
const CAUSE_REACH_KM = 50;

/** An examiner's cause to pass over a channel, for as long as it may hold at the site. */
export function choiceAt({ site }: Particulars, choice: StandingChoice | null): StandingChoice | null {
  return choice && distanceKm(choice.site, site) <= CAUSE_REACH_KM ? choice : null;
}
