import type { AnyKind } from '../../acts/index.js';
import { APPLICATION, type Application } from '../../applications/index.js';
import { CASE, type Case } from '../../cases/index.js';
import { CHARGE, CHARGE_TITLES, type Charge } from '../../charges/index.js';
import { LICENCE } from '../../licences/index.js';
import { APPLICATION_KINDS, type Content } from '../../pages/index.js';
import { t } from '../../platform/words.js';
import type { Listed } from '../lists.js';
import { applicationPanel } from './application-panel.js';
import { casePanel } from './case-panel.js';
import { chargePanel } from './charge-panel.js';
import { licencePanel } from './licence-panel.js';
import type { Panel, Surroundings } from './panel.js';

/** Each takes its kind's view. */
export const PANELS = new Map<AnyKind, (view: never, surroundings: Surroundings) => Panel>([
  [APPLICATION, applicationPanel],
  [LICENCE, licencePanel],
  [CASE, casePanel],
  [CHARGE, chargePanel],
]);

/** What a file is, closely enough to tell it from the others of its station. */
export function titleOfFile({ kind, state }: Pick<Listed, 'kind' | 'state'>): Content {
  if (kind === APPLICATION) {
    const { byOrder, kind: sort } = state as Application;
    return byOrder ? t('変更命令の審査', 'Order to change') : APPLICATION_KINDS[sort];
  }
  if (kind === CASE) return t(`${(state as Case).note} の事案`, `${(state as Case).note} case`);
  if (kind === CHARGE) return CHARGE_TITLES[(state as Charge).grounds.kind];
  // Its status says whether it has a licence yet.
  return kind === LICENCE ? t('無線局', 'Station') : kind.spec.title;
}
