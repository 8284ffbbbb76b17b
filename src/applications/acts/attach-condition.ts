import { act } from '../../acts/index.js';
import { ReasonDto } from '../../platform/http/reason.dto.js';
import { Text } from '../../platform/input/fields.js';
import type { DomainEvent } from '../../platform/log/event-schemas.js';
import { conflict } from '../../platform/problem.js';
import { t } from '../../platform/words.js';
import type { Application, Condition } from '../application.js';
import { missingNotes, ownCondition } from '../conditions.js';
import { APPLICATION } from '../kind.js';

const MOST_CONDITIONS = 50;

class ConditionDto extends ReasonDto {
  @Text({
    max: 2000,
    multiline: true,
    label: t('条件の文言', 'Wording'),
    hint: t('このまま免許記録に記載されます。', 'It stands in the licence record as written.'),
  })
  text!: string;
}

const notesFirst = (a: Condition, b: Condition): number =>
  Number(b.code.startsWith('注')) - Number(a.code.startsWith('注'));

export const ConditionAttached = APPLICATION.event<Condition & { reason: string }>('ConditionAttached', {
  evolve: ({ code, text }, { conditions }) => ({ conditions: [...conditions, { code, text }].sort(notesFirst) }),
  timeline: ({ code }) => t(`${code}を付した`, `Attached the condition ${code}`),
  publish: ({ code }) => ['condition-attached', { code }],
});

/** What the screening attaches with every channel. */
export function attachNotes({ conditions }: Application): DomainEvent[] {
  return missingNotes(conditions).map((note) =>
    ConditionAttached({ ...note, reason: '電波法関係審査基準 別紙(19)-1 3' }),
  );
}

export const AttachCondition = act(APPLICATION, {
  name: 'AttachCondition',
  path: 'conditions',
  order: 50,
  article: '104条の2',
  by: ['examiner'],
  title: t('条件の付加', 'Attach a condition'),
  consequence: t(
    '注1・注2 に加えて条件を付します。付した条件は削除も修正もできません。',
    'It joins 注1 and 注2. Nothing removes or edits a condition.',
  ),
  input: ConditionDto,
  example: { text: '方位角170度から190度までの方向には電波を発射しないこと。', reason: '空港の無線設備を保護するため' },
  decide({ conditions }, { text, reason }) {
    if (conditions.length >= MOST_CONDITIONS) {
      throw conflict(
        t(
          `付すことができる条件は${MOST_CONDITIONS}件までです。`,
          `A grant can have ${MOST_CONDITIONS} conditions at most.`,
        ),
      );
    }
    return [ConditionAttached({ ...ownCondition(conditions, text), reason })];
  },
});
