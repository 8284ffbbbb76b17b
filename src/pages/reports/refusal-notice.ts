import type { Signature } from '../../acts/index.js';
import type { Application, Refusal } from '../../applications/index.js';
import { dayOf } from '../../rules/calendar.js';
import { dayText } from '../format.js';
import { html, t } from '../html.js';
import { linkTo } from '../language.js';
import type { Page } from '../page.js';
import { APPLICATION_KINDS, DOCUMENTS } from '../words.js';
import { appealSection, bureauRow, facts, masthead, mastText, paragraph, placeText, section, typed } from './parts.js';

/** The written reasons of 行政手続法8条, and the notice of appeal, as they were recorded with the refusal. */
export function refusalNotice(application: Application, refusal: Refusal & Signature): Page {
  const { id, kind, particulars, submittedAt, screening } = application;
  const { applicant, site } = particulars;
  const filedOn = dayText(dayOf(submittedAt));
  const decision =
    kind === 'new_station'
      ? t(
          `${filedOn.ja}付けで申請のあった無線局の免許については、下記の理由により拒否することとしたので、通知します。`,
          `Your application of ${filedOn.en} for a radio station licence is refused, for the reasons below.`,
        )
      : t(
          `${filedOn.ja}付けの変更の申請については、下記の理由により許可しないこととしたので、通知します。`,
          `The application of ${filedOn.en} for a change is refused, for the reasons below.`,
        );
  const report = html` · <a href="${linkTo(`/v1/applications/${id}/report`)}">${DOCUMENTS.report}</a>`;
  const body = [
    masthead(DOCUMENTS.refusal, dayText(dayOf(refusal.at))),
    html`<p class="addressee">${applicant.address}<br /><b>${applicant.name}</b>${t(' 殿', '')}</p>
      <p class="decision">${decision}</p>`,
    section(
      t('対象となる申請', 'The application'),
      facts([
        [t('申請', 'Application'), html`${APPLICATION_KINDS[kind]}${screening && report}<br /><code>${id}</code>`],
        [t('設置場所', 'Site'), html`${placeText(site)}<br />${mastText(site)}`],
        bureauRow(site),
        [t('担当審査官', 'Examiner'), refusal.by],
      ]),
    ),
    section(
      t('拒否の理由（行政手続法第8条）', 'Reasons (行政手続法 article 8)'),
      paragraph(typed(refusal.reason)),
      refusal.reasons.length > 0 &&
        html`<ol class="reasons">
          ${refusal.reasons.map(({ text }) => html`<li>${text}</li>`)}
        </ol>`,
    ),
    appealSection(refusal.appealNotice),
  ];
  return { title: [DOCUMENTS.refusal, ' – ', site.name], body };
}
