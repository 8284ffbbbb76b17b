import { isUUID } from 'class-validator';
import { APPLICATION_STATES, type ApplicationKind } from '../applications/index.js';
import { LICENCE_STATES } from '../licences/index.js';
import type { StationStatus } from '../register/index.js';
import type { Bilingual, Outcome } from '../rules/screening-result.js';
import type { StationClass } from '../rules/station.js';
import { t } from './html.js';

export const SERVICE_NAME = t('9.7GHz 帯 汎用型気象レーダー免許', '9.7 GHz general-purpose weather radar licensing');

export const DOCUMENTS = {
  report: t('審査結果書', 'Screening report'),
  refusal: t('拒否通知書', 'Refusal notice'),
  record: t('免許記録', 'Licence record'),
  provisional: t('予備免許通知書', 'Provisional licence'),
};

export const OUTCOMES: Record<Outcome, Bilingual> = {
  met: t('適合', 'Met'),
  not_met: t('不適合', 'Not met'),
  needs_review: t('要確認', 'Review'),
  not_applicable: t('対象外', 'N/A'),
};

export const CLASSES: Record<StationClass, Bilingual> = {
  high_performance: t('高性能型', 'High-performance'),
  general_purpose: t('汎用型', 'General-purpose'),
  other: t('他の無線システム', 'Other system'),
};

export const APPLICATION_KINDS: Record<ApplicationKind, Bilingual> = {
  new_station: t('免許の申請', 'New station'),
  design: t('工事設計等の変更の申請', 'Design change before completion'),
  change: t('無線局の変更の申請', 'Change to a licensed station'),
};

export { APPLICATION_STATES };

export const STATION_STATES: Record<StationStatus, Bilingual> = {
  in_service: t('既設局', 'Incumbent'),
  retired: t('廃止', 'Retired'),
  ...LICENCE_STATES,
};

/** A station that has left the band. A registrar's id for it means something to people; one made here does not. */
export const formerStation = (id: string): Bilingual =>
  isUUID(id) ? t('周波数の割当てがなくなった局', 'A station that no longer holds a channel') : t(id, id);
