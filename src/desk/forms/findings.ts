import { html } from '../../pages/index.js';
import { t } from '../../platform/words.js';
import { CRITERIA, titleOf } from '../../rules/criteria/catalogue.js';
import { fieldsOf } from '../../platform/input/fields.js';
import { documentLinks } from '../files/documents.js';
import { hint, paragraph } from '../parts.js';
import { plain } from '../wording.js';
import type { Matter } from './matter.js';
import type { Refinement } from './model.js';
import { addRow, rowsIn, type Values } from './values.js';

const needsReview = ({ view }: Matter): string[] => view?.needsReview ?? view?.renewal?.needsReview ?? [];

/** Gives each criterion that needs review a row, and keeps any other that was typed. */
export function addFindingRows(matter: Matter, values: Values): void {
  if (!fieldsOf(matter.act.input).has('findings')) return;
  const present = rowsIn(values, 'findings').map((index) => values.get(`findings.${index}.criterion`));
  for (const id of needsReview(matter)) {
    if (!present.includes(id)) values.set(`${addRow(values, 'findings')}.criterion`, id);
  }
}

/** An act that names the screening it rests on must answer all of it, and nothing else. */
export const answersScreening = ({ act }: Matter): boolean => fieldsOf(act.input).has('screeningId');

export function findingList(matter: Matter): Refinement {
  const isComplete = answersScreening(matter);
  if (needsReview(matter).length === 0) {
    return { isComplete, hint: t('確認を要する項目はありません。', 'No criterion needs review.') };
  }
  return {
    isComplete,
    hint: t(
      '計算では決まらず、審査担当者の判断を要する項目です。',
      "These are the criteria that no calculation settles, and that need an examiner's judgement.",
    ),
  };
}

/** The finding stands beside what the screening found, and the documents that could settle it. */
export function findingRow(matter: Matter, values: Values, name: string): Refinement {
  const { view, act, state, id: fileId } = matter;
  const id = values.get(`${name}.criterion`) ?? '';
  if (!needsReview(matter).includes(id)) return {};
  const result = view?.screening?.criteria.find((each) => each.id === id);
  const { clause } = CRITERIA[id as keyof typeof CRITERIA];
  const evidence = result
    ? plain(result.message)
    : t('この無線局には、未解決の事案があります。', 'A case against this station is open.');
  return {
    title: titleOf(id),
    isRequired: answersScreening(matter),
    before: html`<div class="evidence">
      ${paragraph(evidence)} ${hint(t('条項：', 'Clause: '), clause)}
      ${documentLinks(act.collection, fileId, state!.documents) || hint(t('この案件に添付書類はありません。', 'This file has no document.'))}
    </div>`,
  };
}

export function criterionField(matter: Matter, values: Values, name: string): Refinement {
  const id = values.get(name) ?? '';
  if (needsReview(matter).includes(id)) return { given: id };
  return {
    hint: t('適合と認めない項目を選びます。', 'One that you find against.'),
    choices: Object.keys(CRITERIA).map((value) => ({ value, label: titleOf(value) })),
  };
}
