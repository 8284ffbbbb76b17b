import type { Scene } from '../acts/index.js';
import { conflict } from '../platform/problem.js';
import { t, type Words } from '../platform/words.js';
import type { Day } from '../rules/calendar.js';
import { sentences } from '../rules/criteria/checks.js';
import { judgeInspection, periodicInspectionAfter, periodicInspectionWindow } from '../rules/inspection.js';
import { ruleBookOn } from '../rules/rule-book.js';
import type { InspectionDto } from './inspection.dto.js';
import type { Authorisation, Inspection, Licence } from './licence.js';

/** The inspection as it is recorded, with each figure judged. A pass with one outside its limit is refused. */
export function inspectionOf(
  { particulars: { transmitter }, assignment }: Authorisation,
  report: InspectionDto,
  { today, policy }: Scene,
): Inspection {
  const ruleBook = ruleBookOn(today, policy.readings);
  const results = judgeInspection({ transmitter, assignment }, report, ruleBook);
  const outside = results.filter(({ outcome }) => outcome === 'not_met');
  if (report.passed && outside.length > 0) {
    const refusal = t('基準に適合しない項目があるため、合格にはできません。', 'The inspection cannot be passed.');
    const words = sentences(refusal, ...outside.map(({ message }) => message));
    throw conflict(words, { outside: outside.map(({ pointer }) => pointer) });
  }
  return { on: today, ...report, ...(results.length > 0 && { ruleBook: ruleBook.version, results }) };
}

/** An emission that is listed without a figure measures nothing. */
export const passesUnmeasured = ({ passed, measurements = [] }: InspectionDto): boolean =>
  passed && measurements.every(({ type, ...figures }) => Object.values(figures).every((each) => each === undefined));

/** 電波法73条. It is counted from the first licence, so a renewal does not move it. */
export function nextInspectionOf({ issue, ending, inspectionDueOn }: Licence): Day | null {
  if (!issue || ending) return null;
  return inspectionDueOn ?? periodicInspectionAfter((issue.earlierTerms[0] ?? issue.term).startsOn);
}

export function isInspectionDue(licence: Licence, today: Day): boolean {
  const dueOn = nextInspectionOf(licence);
  return dueOn !== null && periodicInspectionWindow(dueOn).opensOn <= today;
}

/** One that is done in its window keeps the five-year beat. After a late one, the years are counted afresh. */
export function inspectionAfter(licence: Licence, today: Day): Day {
  const dueOn = nextInspectionOf(licence)!;
  return periodicInspectionAfter(today <= periodicInspectionWindow(dueOn).closesOn ? dueOn : today);
}

export function whyNotDue(licence: Licence): Words | undefined {
  const dueOn = nextInspectionOf(licence);
  if (!dueOn) return undefined;
  const { opensOn } = periodicInspectionWindow(dueOn);
  return t(
    `定期検査の時期は ${opensOn} からです。早めるときは、先に時期を指定してください。`,
    `The window for its periodic inspection opens on ${opensOn}. For an earlier one, set the date first.`,
  );
}
