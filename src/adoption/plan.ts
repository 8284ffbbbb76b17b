import { Faults } from '../platform/input/faults.js';
import { looseKey } from '../platform/input/typed.js';
import type { Skipped, Warning } from '../platform/tables/table.js';
import { t } from '../platform/words.js';
import type { Adoption } from '../spectrum/index.js';
import { examine, type Office } from './examine.js';
import type { Entries } from './tables/read-entries.js';

export interface PlannedLicence extends Adoption {
  /** As a spreadsheet numbers it or, in JSON, the place in the list from 1. */
  row: number;
  /** As the register has it. */
  licensee: string;
  /** As the register has it. */
  siteName: string;
}

export interface AdoptionPlan {
  /** Those that would be adopted. */
  licences: PlannedLicence[];
  /** How many are adopted already, just as they are given. */
  unchanged: number;
  /** The rows that were not taken for licences. */
  skipped: Skipped[];
  /** What is doubtful, and would be stored all the same. */
  warnings: Warning[];
}

/** What adopting a table would do, or a 422 that names every row in the way. Pure. */
export function planOf({ lines, skipped, warnings: ofTable }: Entries, office: Office): AdoptionPlan {
  const faults = new Faults();
  const licences: PlannedLicence[] = [];
  const warnings = [...ofTable];
  const entries = lines.map(({ entry }) => entry);
  for (const [index, { objections, adoption }] of examine(entries, office).entries()) {
    const line = lines[index];
    for (const { pointer, detail } of objections) faults.add(line.locate({ pointer, detail }));
    if (!adoption) continue;
    const { licensee, site } = office.band.incumbents.get(adoption.stationId)!.station;
    licences.push({ row: line.row, licensee, siteName: site.name, ...adoption });
    if (line.licensee && looseKey(line.licensee) !== looseKey(licensee)) {
      const message = t(
        `${adoption.stationId} の免許人は「${licensee}」と登録されており、免許にはこの名称を記録します。識別子に誤りがないか確認してください。`,
        `The register has ${licensee} as the licensee of ${adoption.stationId}, and the licence takes that name. Check the id.`,
      );
      warnings.push({ row: line.row, message });
    }
  }
  faults.throwIfAny();
  return { licences, unchanged: lines.length - licences.length, skipped, warnings };
}
