import type { Application } from '../../applications/index.js';
import { nameOf } from '../../rules/channel-plan.js';
import { dayText, timeText } from '../format.js';
import { html, joined, t, type Content } from '../html.js';
import type { Page } from '../page.js';
import { APPLICATION_KINDS, APPLICATION_STATES, DOCUMENTS } from '../words.js';
import type { Screened } from './screened.js';
import { decision } from './decision.js';
import {
  bullets,
  deskLink,
  link,
  bureauRow,
  facts,
  masthead,
  notice,
  paragraph,
  placeText,
  section,
  typed,
  type Row,
} from './parts.js';

// What a report says of the application itself. A dry run has none of it.

export interface Filing {
  now: Application;
  receiptNumber: string | null;
  screened: Screened;
  /** Every screening of the application, oldest first. */
  all: readonly Screened[];
}

function stateText({ status, correction }: Application): Content {
  return joined(
    [
      html`<b>${APPLICATION_STATES[status]}</b>`,
      correction && [t('補正期限 ', 'to be corrected by '), dayText(correction.deadline)],
      correction?.overdue && t('期限経過', 'overdue'),
    ].filter(Boolean),
    ' · ',
  );
}

export function filingRows(now: Application, receiptNumber: string | null): Row[] {
  const kind = [APPLICATION_KINDS[now.kind], now.byOrder && t('（命令による変更）', ', by order')];
  return [
    receiptNumber !== null && [t('受付番号', 'Receipt number'), receiptNumber],
    [t('申請', 'Application'), html`${kind} · ${timeText(now.submittedAt)}<br /><code>${now.id}</code>`],
    [t('現在の状態', 'Present state'), stateText(now)],
    bureauRow(now.particulars.site),
  ];
}

export function supersededNotice({ now, screened, all }: Filing): Content {
  if (!screened.superseded) return null;
  const sequel =
    screened !== all.at(-1)
      ? link(`/v1/applications/${now.id}/report`, t('最新の審査結果書を開く', 'Open the latest report'))
      : now.screeningDue && t('現在、再審査を行っている。', 'It is being screened again.');
  const superseded = t(
    'この審査の後に補正その他の事由が生じたため、この結果は処分の根拠とならない。以下は、審査時の申請内容による。',
    'This screening is superseded, and no decision can rest on it. It shows the application as it then stood. ',
  );
  return notice(superseded, sequel);
}

/** Clause (イ): why an examiner passed over usable candidates. */
export function choiceNote({ screened: { channelChoice: choice } }: Filing): Content {
  if (!choice) return null;
  const { ja, en } = nameOf(choice);
  return notice(
    t(`審査官（${choice.by}）が ${ja} を指定した。理由：`, `The examiner (${choice.by}) chose ${en}. Reason: `),
    typed(choice.reason),
    choice.passedOver.length > 0 && [
      html`<br />`,
      t('見送った候補：', 'Passed over: '),
      joined(choice.passedOver.map(nameOf)),
    ],
  );
}

export function historySection({ now, screened, all }: Filing): Content {
  const items = all.map((each) => {
    const { id, screenedAt, assignment } = each.screening;
    const text = [timeText(screenedAt), ' · ', assignment ? nameOf(assignment) : t('チャンネルなし', 'no channel')];
    if (each === screened) return [text, t('（本書）', ' (this report)')];
    return link(`/v1/applications/${now.id}/report`, text, { screeningId: id });
  });
  return all.length > 1 && section(t('審査の履歴', 'Screenings of this application'), bullets(items));
}

export function unscreenedReport(now: Application, receiptNumber: string | null): Page {
  const { applicant, site } = now.particulars;
  const text = now.screeningDue
    ? t(
        '審査を行っている。結果が出ると、この画面は自動的に更新される。',
        'The screening is under way. This page reloads by itself.',
      )
    : t('この申請は、審査の前に終了した。', 'This application ended before it was screened.');
  return {
    title: DOCUMENTS.report,
    head: now.screeningDue && html`<meta http-equiv="refresh" content="3" />`,
    body: [
      masthead(DOCUMENTS.report, [applicant.name, ' · ', placeText(site)]),
      decision(now),
      paragraph(text),
      facts(filingRows(now, receiptNumber)),
      deskLink('applications', now.id),
    ],
  };
}
