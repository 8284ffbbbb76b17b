import { ACTS, type Duty } from '../../acts/index.js';
import { html, linkTo, type Content } from '../../pages/index.js';
import { hasRole, ownerOf, type Caller } from '../../platform/auth/caller.js';
import type { Page } from '../../platform/http/paging.js';
import { t, type Words } from '../../platform/words.js';
import type { Task } from '../../register/index.js';
import { BUREAUS } from '../../rules/bureaus.js';
import { dayOf, type Day } from '../../rules/calendar.js';
import { fileLink, formPath, tablePath } from '../addresses.js';
import type { DeskPage } from '../frame.js';
import type { Listed } from '../lists.js';
import { buttonLink, deadline, hint, link, list, paragraph, section, table } from '../parts.js';
import { daysBetween, daysWords, plain } from '../wording.js';
import { filesTable, filters, NEXT_PAGE, searchBox } from './search-page.js';

export interface Queue extends Page<Task> {
  /** Its letter. */
  bureau?: string;
  counts: { bureau: string | null; count: number }[];
}

export interface Home {
  caller: Caller;
  today: Day;
  queue?: Queue;
  own?: { duties: (Listed & { duty: Duty })[]; files: Listed[] };
  /** The form of the import. */
  upload?: Content;
}

const NO_DEADLINE = html`<span class="none">${t('なし', 'None')}</span>`;

const empty = (words: Words): Content => html`<p class="empty">${words}</p>`;

const ageWords = (days: number): Words => (days > 0 ? daysWords(days) : t('本日', 'Today'));

const shortName = (bureau: string): string => bureau.replace(/総合通信.*/, '');

const work = (title: Words, warning?: Words | null): Content => [
  plain(title),
  warning && html`<small>${plain(warning)}</small>`,
];

function queuePart({ items, nextCursor, bureau, counts }: Queue, today: Day): Content {
  const total = counts.reduce((sum, { count }) => sum + count, 0);
  const counted = (name: Content, count: number): Content => html`${name} <b>${count}</b>`;
  const bureaus = BUREAUS.flatMap(({ code, name }): [Words, Content, boolean][] => {
    const count = counts.find((each) => each.bureau === name)?.count ?? 0;
    const isCurrent = code === bureau;
    return count > 0 || isCurrent
      ? [[linkTo('/desk', { bureau: code }), counted(shortName(name), count), isCurrent]]
      : [];
  });
  const rows = items.map((task) => [
    html`${link(linkTo(task.href.replace('/v1', '/desk')), task.siteName ?? task.title)}<small>${task.party}</small>`,
    work(task.title, task.warning),
    html`<span class="day">${task.bureau && shortName(task.bureau)}</span>`,
    html`<span class="day">${ageWords(daysBetween(dayOf(task.since), today))}</span>`,
    task.dueOn ? deadline(task.dueOn, today) : NO_DEADLINE,
  ]);
  return section(
    t('処理を待っている案件', 'Waiting for an examiner'),
    filters(t('総合通信局', 'Bureau'), [
      [linkTo('/desk'), counted(t('全国', 'All bureaus'), total), !bureau],
      ...bureaus,
    ]),
    table(
      [t('無線局', 'Station'), t('必要な処理', 'Task'), t('所管', 'Bureau'), t('経過', 'Age'), t('期限', 'Deadline')],
      rows,
    ) || empty(t('処理を待っている案件はありません。', 'Nothing is waiting.')),
    nextCursor && paragraph(link(linkTo('/desk', { ...(bureau && { bureau }), cursor: nextCursor }), NEXT_PAGE)),
  );
}

function ownPart({ duties, files }: NonNullable<Home['own']>, today: Day): Content {
  const rows = duties.map(({ kind, id, siteName, duty }) => [
    link(fileLink(kind, id), siteName ?? kind.spec.title),
    work(duty.title, duty.warning),
    duty.dueOn ? deadline(duty.dueOn, today) : NO_DEADLINE,
  ]);
  return [
    section(
      t('対応が必要なこと', 'What is needed from you'),
      table([t('無線局', 'Station'), t('必要な対応', 'What to do'), t('期限', 'Deadline')], rows) ||
        empty(t('今、対応が必要なことはありません。', 'Nothing is needed from you now.')),
    ),
    section(
      t('あなたの案件', 'Your files'),
      filesTable(files) || empty(t('まだ申請はありません。', 'You have filed nothing yet.')),
      files.length > 0 &&
        paragraph(
          link(linkTo('/desk/search'), t('納付金を含むすべての案件を表示する', 'Show every file, with the charges')),
        ),
    ),
  ];
}

/** The acts that need no file to start from. */
function beginnings(caller: Caller): [href: Words, title: Content][] {
  return ACTS.map(({ act }) => act)
    .filter(({ takesId, by }) => !takesId && hasRole(caller, ...by))
    .map((act) => [linkTo(act.takesFiles ? tablePath(act) : formPath(act)), act.title]);
}

export function homePage({ caller, today, queue, own, upload }: Home): DeskPage {
  const starts = beginnings(caller);
  const isOnlyApplicant = own && !queue && !upload;
  return {
    title: t('ホーム', 'Home'),
    body: [
      html`<div class="tools">
        ${searchBox()}${isOnlyApplicant && starts.map(([href, title]) => buttonLink(href, title, 'primary'))}
      </div>`,
      queue && queuePart(queue, today),
      own && ownPart(own, today),
      section(t('既設局の表の取込み', 'Import a table of incumbents'), upload),
      !isOnlyApplicant &&
        section(
          t('手続を始める', 'Start something'),
          list(
            'tiles',
            starts.map(([href, title]) => link(href, title)),
          ),
        ),
      own && hint(t('あなたのアカウント：', 'Your account: '), ownerOf(caller)),
    ],
  };
}
