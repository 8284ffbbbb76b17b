import type { Dated, Licence } from '../../licences/index.js';
import { t, type Words } from '../../platform/words.js';
import type { Day } from '../../rules/calendar.js';
import { dayText } from '../../rules/day-text.js';
import { periodicInspectionWindow } from '../../rules/inspection.js';
import type { Item, Letter } from '../notice.js';
import type { Writers } from '../writers.js';
import { radioAct, termText } from './phrases.js';

type Inspection = Licence['inspections'][number];
type Scheduled = Dated & { nextInspectionOn: Day };

function resultOf({ on, passed, reason, results = [] }: Inspection, name: Words): Omit<Letter, 'article'> {
  const faults = results.filter(({ outcome }) => outcome === 'not_met');
  return {
    kind: 'inspection',
    title: t('無線局検査結果通知書', 'Result of inspection'),
    statement: t(
      `下記の無線局について${name.ja}を行った結果、${passed ? '合格' : '不合格'}と判定したので、通知します。`,
      `The station below has ${passed ? 'passed' : 'failed'} the ${name.en}.`,
    ),
    terms: [
      [t('検査の年月日', 'Inspected on'), dayText(on)],
      [t('判定', 'Result'), passed ? t('合格', 'Passed') : t('不合格', 'Failed')],
    ],
    reasons: [
      reason,
      ...faults.map(({ message, clause }) => t(`${message.ja}（${clause}）`, `${message.en} (${clause})`)),
    ],
    adverse: !passed,
  };
}

function nextItem(dueOn: Day): Item {
  const { opensOn, closesOn } = periodicInspectionWindow(dueOn);
  const [day, window] = [dayText(dueOn), termText({ startsOn: opensOn, expiresOn: closesOn })];
  return [
    t('次回の定期検査', 'Next periodic inspection'),
    t(`${day.ja}\n（${window.ja}の間に行います。）`, `${day.en}\n(It takes place in the period ${window.en}.)`),
  ];
}

export const INSPECTION_LETTERS: Writers<Licence> = {
  InspectionRecorded: (inspection: Inspection, { before: { issue } }) => ({
    ...resultOf(
      inspection,
      issue ? t('変更検査', 'inspection of the change') : t('落成後の検査', 'inspection after completion'),
    ),
    article: radioAct(issue ? '第18条第1項' : '第10条第1項'),
    guidance: [
      !inspection.passed
        ? t(
            '不備を直した上で改めて届け出て、再び検査を受けてください。合格するまでは、検査に係る無線設備を運用することができません。',
            'Mend the faults, give notice again and have it inspected again. The equipment may not operate until it has passed.',
          )
        : issue
          ? t('許可した変更は、本日から効力を生じます。', 'The permitted change takes effect today.')
          : t('免許については、別に通知します。', 'The licence has a notice of its own.'),
    ],
  }),

  PeriodicInspectionRecorded(inspection: Inspection & Scheduled) {
    const result = resultOf(inspection, t('定期検査', 'periodic inspection'));
    return {
      ...result,
      article: radioAct('第73条第1項'),
      terms: [...result.terms!, inspection.passed && nextItem(inspection.nextInspectionOn)],
      guidance: [
        !inspection.passed &&
          t(
            '速やかに不備を直し、御連絡ください。改めて検査します。',
            'Please mend the faults promptly and tell us. We will inspect again.',
          ),
      ],
    };
  },

  PeriodicInspectionOmitted: ({ reason, certificate, nextInspectionOn }: Scheduled & { certificate: string }) => ({
    kind: 'inspection_omission',
    title: t('定期検査省略通知書', 'The periodic inspection is omitted'),
    article: radioAct('第73条第3項'),
    statement: t(
      '下記の無線局については、今回の定期検査を省略します。検査手数料はかかりません。',
      'This periodic inspection of the station below is omitted. There is no fee.',
    ),
    terms: [[t('提出された証明書', 'Certificate given'), certificate], nextItem(nextInspectionOn)],
    reasons: [reason],
  }),

  PeriodicInspectionDateSet: ({ reason, nextInspectionOn }: Scheduled) => ({
    kind: 'inspection_date',
    title: t('定期検査時期指定通知書', 'The date of the periodic inspection'),
    article: radioAct('第73条第1項', '第73条第2項'),
    statement: t(
      '下記の無線局の定期検査の時期を、下記のとおり指定します。',
      'The periodic inspection of the station below is set as follows.',
    ),
    terms: [nextItem(nextInspectionOn)],
    reasons: [reason],
  }),
};
