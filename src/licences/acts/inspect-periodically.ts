import { act } from '../../acts/index.js';
import { requireDeadline } from '../../applications/index.js';
import { Day } from '../../platform/input/fields.js';
import { t } from '../../platform/words.js';
import { periodicInspectionWindow } from '../../rules/inspection.js';
import { InspectionDto } from '../inspection.dto.js';
import {
  inspectionAfter,
  inspectionOf,
  isInspectionDue,
  nextInspectionOf,
  passesUnmeasured,
  whyNotDue,
} from '../inspection.js';
import { LICENCE } from '../kind.js';
import type { Inspection } from '../licence.js';

class PeriodicInspectionDto extends InspectionDto {
  @Day({
    optional: true,
    label: t('検査手数料の納付期限', 'The fee is due on'),
    hint: t('省略すると、本日から30日以内になります。', 'Within 30 days when left out.'),
  })
  feeDueOn?: string;
}

export const PeriodicallyInspected = LICENCE.event<Inspection & { nextInspectionOn: string; feeDueOn?: string }>(
  'PeriodicInspectionRecorded',
  {
    evolve: ({ nextInspectionOn, feeDueOn, ...inspection }, { inspections }) => ({
      inspections: [...inspections, { ...inspection, periodic: true }],
      inspectionDueOn: nextInspectionOn,
    }),
    timeline: ({ passed }) =>
      passed
        ? t('定期検査に合格した', 'Passed the periodic inspection')
        : t('定期検査に合格しなかった', 'Failed the periodic inspection'),
    publish: ({ on, passed, nextInspectionOn }) => ['periodically-inspected', { on, passed, nextInspectionOn }],
  },
);

LICENCE.owes((licence) => {
  const dueOn = nextInspectionOf(licence);
  if (!dueOn) return [];
  const { opensOn, closesOn } = periodicInspectionWindow(dueOn);
  const last = licence.inspections.findLast(({ periodic }) => periodic);
  const hasFailed = last?.passed === false && last.on >= opensOn;
  return [
    {
      kind: 'periodic_inspection',
      group: 'inspection',
      title: hasFailed
        ? t('定期検査で不合格となった無線局の再検査', 'Follow up a failed periodic inspection')
        : t('定期検査', 'Periodic inspection'),
      act: 'periodic-inspections',
      from: opensOn,
      dueOn: closesOn,
    },
  ];
});

export const RecordPeriodicInspection = act(LICENCE, {
  name: 'RecordPeriodicInspection',
  path: 'periodic-inspections',
  order: 160,
  article: '73条1項',
  by: ['examiner'],
  title: t('定期検査の記録', 'Record a periodic inspection'),
  consequence: t(
    '検査手数料が生じます。合格なら次回は5年後になり、不合格なら改めて検査します。',
    'Its fee arises. After a pass the next is due in five years, and after a failure this one stays due.',
  ),
  input: PeriodicInspectionDto,
  example: { passed: true, reason: '無線設備、無線従事者及び書類に異状はなかった。' },
  overKafka: true,
  when: isInspectionDue,
  whyNot: whyNotDue,
  skips: (_, report) => [passesUnmeasured(report) && 'no_measurement'],
  decide(licence, { feeDueOn, ...report }, scene) {
    if (feeDueOn) requireDeadline('/feeDueOn', feeDueOn, scene.today);
    const nextInspectionOn = report.passed ? inspectionAfter(licence, scene.today) : nextInspectionOf(licence)!;
    return [PeriodicallyInspected({ ...inspectionOf(licence, report, scene), nextInspectionOn, feeDueOn })];
  },
});
