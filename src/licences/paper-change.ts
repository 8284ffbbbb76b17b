import { toSite, type ApplicationDto } from '../forms/application.dto.js';
import { LIMITS } from '../platform/limits.js';
import { invalid, type Fault } from '../platform/problem.js';
import { t } from '../platform/words.js';
import { isDeclaredInFull } from '../rules/paper-licence.js';
import type { Particulars } from '../rules/particulars.js';
import type { Band } from '../spectrum/index.js';

const EQUIPMENT = ['transmitter', 'antenna', 'receiver', 'operation', 'csProtection'] as const;

const UNDECLARED = t(
  '書面で免許された局の設備や電力を初めて変更するときは、設備と運用に関するすべての項目を入力してください。',
  'is required: the first change to the equipment or power of a station licensed on paper declares all of it',
);

/**
 * The particulars of an adopted licence with the sections of a change, which are valid each by itself. They cannot be
 * read again as an application, which asks for more than a paper licence gives.
 */
export function particularsOfAdopted(
  before: Particulars,
  sections: Partial<ApplicationDto>,
  band: Band,
  ownId: string,
): Particulars {
  const after = { ...before, ...sections, site: sections.site ? toSite(sections.site) : before.site };
  const declares = !isDeclaredInFull(before) && EQUIPMENT.some((name) => sections[name]);
  const missing = declares ? EQUIPMENT.filter((name) => !sections[name]) : [];
  const faults: Fault[] = missing.map((name) => ({ pointer: `/${name}`, detail: UNDECLARED }));
  for (const [index, { stationId }] of after.coordinations.entries()) {
    if (stationId !== ownId && band.stationsWithId(stationId).length > 0) continue;
    const detail = t('この識別子の無線局はありません。', 'is not a known station');
    faults.push({ pointer: `/coordinations/${index}/stationId`, detail });
  }
  if (Buffer.byteLength(JSON.stringify(after)) > LIMITS.storedFormBytes) {
    const kib = LIMITS.storedFormBytes / 1024;
    faults.push({
      pointer: '',
      detail: t(`変更後の内容は、全体で ${kib} KiB 以内にしてください。`, `must be at most ${kib} KiB as JSON`),
    });
  }
  if (faults.length > 0) throw invalid(faults);
  return after;
}
