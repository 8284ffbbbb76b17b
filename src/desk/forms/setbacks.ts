import type { Content } from '../../pages/index.js';
import type { FeedEvent } from '../../platform/log/feed.js';
import { t } from '../../platform/words.js';
import { isFileAct } from '../addresses.js';
import { timeline } from '../files/timeline.js';
import type { DeskPage } from '../frame.js';
import { link, paragraph } from '../parts.js';
import { plain } from '../wording.js';
import { errorSummary } from './errors.js';
import { backTo } from './form-page.js';
import { isPossible, type Matter } from './matter.js';

// What the desk says when an act cannot go on, through no fault in what was typed.

export function notPossiblePage(matter: Matter): DeskPage {
  const { act, state } = matter;
  const standing = isFileAct(act) && [t('現在の状態：', 'Its status: '), act.kind.spec.standing(state!)];
  const why = isFileAct(act) && act.whyNot?.(state!);
  return {
    title: t(`今は「${act.title.ja}」を行えません`, `Not possible now: ${act.title.en}`),
    caption: matter.siteName,
    isNarrow: true,
    body: [standing, why && plain(why), link(backTo(matter), t('案件を開く', 'Open the file'))].map(
      (line) => line && paragraph(line),
    ),
  };
}

/** `since` is what has happened to the file since the form was opened. */
export function fileHasMoved(matter: Matter, since: readonly FeedEvent[]): Content {
  const { act } = matter;
  return errorSummary(
    t('この案件は、入力している間に更新されました', 'This file has changed while you were typing'),
    paragraph(
      t(
        'この送信では、何も実行していません。入力した内容は、下に残してあります。',
        'Nothing has been done, and what you typed is kept below. ',
      ),
      isPossible(matter)
        ? t('更新を確認してから、改めて進んでください。', 'Read what has changed, and then continue.')
        : t('この手続は、もう行えません。', 'This act is no longer possible.'),
    ),
    isFileAct(act) && timeline(act.kind, since),
    paragraph(link(backTo(matter), t('現在の案件を開く', 'Open the file as it is now'))),
  );
}

export const alreadySent = (matter: Matter): Content =>
  errorSummary(
    t('この入力画面からは、すでに別の内容を送信しています', 'This form has been sent before, with other answers'),
    paragraph(
      t(
        '先の内容は記録されています。このまま進むと、別の手続として扱います。',
        'The earlier answers stand. If you continue, this counts as a further act.',
      ),
    ),
    paragraph(link(backTo(matter), t('記録を確認する', 'See what was recorded'))),
  );
