import type { Dated, Licence } from '../../licences/index.js';
import { t } from '../../platform/words.js';
import { dayText } from '../../rules/day-text.js';
import type { Writers } from '../writers.js';
import { radioAct } from './phrases.js';

export const INSPECTION_LETTERS: Writers<Licence> = {
  InspectionRecorded({ on, passed, reason }: Dated & { passed: boolean }, { before: { issue } }) {
    const name = issue ? t('変更検査', 'inspection of the change') : t('落成後の検査', 'inspection after completion');
    return {
      kind: 'inspection',
      title: t('無線局検査結果通知書', 'Result of inspection'),
      article: radioAct(issue ? '第18条第1項' : '第10条第1項'),
      statement: t(
        `下記の無線局について${name.ja}を行った結果、${passed ? '合格' : '不合格'}と判定したので、通知します。`,
        `The station below has ${passed ? 'passed' : 'failed'} the ${name.en}.`,
      ),
      terms: [
        [t('検査の年月日', 'Inspected on'), dayText(on)],
        [t('判定', 'Result'), passed ? t('合格', 'Passed') : t('不合格', 'Failed')],
      ],
      reasons: [reason],
      guidance: [
        !passed &&
          t(
            '不備を直した上で改めて届け出て、再び検査を受けてください。合格するまでは、検査に係る無線設備を運用することができません。',
            'Mend the faults, give notice again and have it inspected again. The equipment may not operate until it has passed.',
          ),
        passed && issue && t('許可した変更は、本日から効力を生じます。', 'The permitted change takes effect today.'),
        passed && !issue && t('免許については、別に通知します。', 'The licence has a notice of its own.'),
      ],
      adverse: !passed,
    };
  },
};
