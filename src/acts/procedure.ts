import { owns } from '../platform/auth/caller.js';
import type { DomainEvent } from '../platform/log/event-schemas.js';
import { conflict } from '../platform/problem.js';
import { t, type Words } from '../platform/words.js';
import { isBandEvent } from '../spectrum/index.js';
import type { Scene } from './scene.js';

export type StepCode = 'own_file' | 'no_document' | 'no_hearing' | 'no_measurement';

/** A step of due process that an act skipped, and when. */
export interface Irregularity {
  code: StepCode;
  at: string;
}

/** A skipped step. `why` says what is missing, where the rule alone does not. */
export type Skip = StepCode | { code: StepCode; why: Words } | false | undefined;

export const STEPS: Record<StepCode, { rule: Words; skipped: Words }> = {
  own_file: {
    rule: t('自らが当事者である案件は、他の審査担当者が処分してください。', 'Nobody decides on a file that they own.'),
    skipped: t('当事者自身が処分した', 'Decided by its own party'),
  },
  no_document: {
    rule: t(
      '適合と認める所見には、根拠とした添付書類を示してください。',
      'The accepting finding must cite a stored document.',
    ),
    skipped: t('添付書類によらずに適合と認めた', 'A finding cited no document'),
  },
  no_hearing: {
    rule: t(
      '不利益処分の前に予告し、弁明を受けるか、その期限が過ぎるのを待ってください。',
      'An adverse act must follow a proposal whose time for reply has run or been used.',
    ),
    skipped: t('弁明の機会を与えずに不利益処分をした', 'An adverse act had no hearing'),
  },
  no_measurement: {
    rule: t('合格とするには、測定値を記録してください。', 'A passed inspection must have measurements.'),
    skipped: t('測定値なしで合格とした', 'An inspection passed without measurements'),
  },
};

/** A case, and an application of a station that has a licence, belong to whoever holds that licence now. */
export const isOwnFile = (file: { owner?: string }, { caller, keptBy }: Scene & Kept): boolean =>
  owns(caller, keptBy ? { owner: keptBy } : file);

export interface Kept {
  /** The owner of the file's keeper, if it has one. */
  keptBy?: string;
}

/**
 * Under strict procedure, a skipped step refuses the act. Otherwise the act stands, and its last event says what it
 * skipped: a further event would shift the revisions that programs count on.
 */
export function withIrregularities(events: DomainEvent[], skips: Skip[], { policy }: Scene): DomainEvent[] {
  const found = skips.flatMap((skip) => (typeof skip === 'string' ? { code: skip, why: t('', '') } : skip || []));
  const steps = found.filter(({ code }, index) => found.findIndex((other) => other.code === code) === index);
  const skipped = steps.map(({ code }) => code);
  const last = events.findLastIndex((event) => !isBandEvent(event));
  if (skipped.length === 0 || last < 0) return events;
  if (policy.strictProcedure) {
    const ja = steps.map(({ code, why }) => STEPS[code].rule.ja + why.ja);
    const en = steps.map(({ code, why }) => `${STEPS[code].rule.en.slice(0, -1)} (${code}). ${why.en}`.trim());
    throw conflict(t(ja.join(''), en.join(' ')), { skipped });
  }
  return events.with(last, { ...events[last], data: { ...(events[last].data as object), irregularities: skipped } });
}
