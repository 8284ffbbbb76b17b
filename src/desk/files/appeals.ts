import { APPEAL_OUTCOMES, APPEALABLE, type Appeal } from '../../applications/index.js';
import type { AttachedDocument } from '../../acts/index.js';
import { typed, type Content } from '../../pages/index.js';
import { t } from '../../platform/words.js';
import { facts, folded, section } from '../parts.js';
import { dayWords } from '../wording.js';
import { documentLinks } from './documents.js';

export const appealTitle = ({ against, filedOn }: Appeal): Content => [
  APPEALABLE[against],
  t('についての審査請求（', ', appealed on '),
  dayWords(filedOn),
  t('）', ''),
];

export function appealsSection(
  collection: string,
  file: { id: string; appeals: Appeal[]; documents: AttachedDocument[] },
): Content {
  const items = file.appeals.toReversed().map((appeal) => {
    const { appellant, grounds, referredOn, ruling } = appeal;
    const cited = file.documents.filter(({ id }) => appeal.documents.includes(id));
    const body = facts([
      [t('審査請求人', 'Appellant'), appellant],
      [t('趣旨及び理由', 'Grounds'), [typed(grounds), documentLinks(collection, file.id, cited)]],
      [t('電波監理審議会への付議', 'Referred to the council'), referredOn && dayWords(referredOn)],
      ruling && [t('結果', 'Outcome'), [APPEAL_OUTCOMES[ruling.outcome], ' ／ ', dayWords(ruling.on)]],
    ]);
    return folded(appealTitle(appeal), body, !ruling);
  });
  return section(t('審査請求', 'Appeals'), items);
}
