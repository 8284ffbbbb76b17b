import { act } from '../../acts/index.js';
import { ReasonDto } from '../../platform/http/reason.dto.js';
import { Text } from '../../platform/input/fields.js';
import { invalidAt } from '../../platform/problem.js';
import { t, type Words } from '../../platform/words.js';
import { LICENCE } from '../kind.js';
import { asCorrected, namesIn, withNames, type Correction, type Names } from '../names.js';

const LABELS: Record<keyof Names, Words> = {
  name: t('免許人の氏名又は名称', "Licensee's name"),
  address: t('免許人の住所', "Licensee's address"),
  siteName: t('設置場所の名称', 'Site name'),
};
const field = { optional: true, hint: t('変わるときだけ入力します。', 'Only if it changes.') };

class CorrectionDto extends ReasonDto {
  @Text({ ...field, label: LABELS.name }) name?: string;
  @Text({ ...field, label: LABELS.address }) address?: string;
  @Text({ ...field, label: LABELS.siteName }) siteName?: string;
}

const fieldsIn = (names: Partial<Names>): (keyof Names)[] => Object.keys(names) as (keyof Names)[];

export const Corrected = LICENCE.event<Correction>('LicenceCorrected', {
  evolve: (correction, { particulars, change, corrections }) => ({
    particulars: withNames(particulars, correction.after),
    corrections: [...corrections, correction],
    change: change?.permitted
      ? {
          ...change,
          permitted: {
            ...change.permitted,
            particulars: asCorrected(change.permitted.particulars, [correction], change.applicationId),
          },
        }
      : change,
  }),
  timeline({ before, after }) {
    const ja = fieldsIn(after).map((name) => `${LABELS[name].ja}を「${before[name]}」から「${after[name]}」に`);
    const en = fieldsIn(after).map(
      (name) => `${LABELS[name].en.toLowerCase()} from "${before[name]}" to "${after[name]}"`,
    );
    return t(`${ja.join('、')}訂正した`, `Corrected the ${en.join(', ')}`);
  },
  publish: ({ on, after }) => ['corrected', { on, fields: fieldsIn(after) }],
});

export const CorrectLicence = act(LICENCE, {
  name: 'CorrectLicence',
  path: 'corrections',
  order: 95,
  article: '21条、免許手続規則22条',
  by: ['applicant', 'examiner'],
  title: t('免許記録の訂正', 'Correct a name or an address'),
  consequence: t(
    '審査をせずに免許記録を書き換え、従前の記載は履歴に残します。免許人が別の者になるときは、承継の手続が必要です。',
    'The record changes with no screening, and the history keeps the old value. Another party needs a succession.',
  ),
  input: CorrectionDto,
  example: { address: '沖縄県宮古島市架空町2-2', reason: '本店を移転したため' },
  overKafka: true,
  decide({ particulars, change }, { reason, ...given }, { today }) {
    const present = namesIn(particulars);
    const differing = fieldsIn(given).filter((name) => given[name] !== present[name]);
    if (differing.length === 0) {
      throw invalidAt(
        '',
        t('訂正する内容がありません。', 'changes nothing: give a name, address or siteName that differs'),
      );
    }
    const [before, after] = [present, given].map((names) =>
      Object.fromEntries(differing.map((name) => [name, names[name]])),
    );
    return [Corrected({ on: today, reason, before, after, ...(change && { applicationId: change.applicationId }) })];
  },
});
