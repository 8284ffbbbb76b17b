import type { Notice, Phrase } from '../../notices/index.js';
import { dayText } from '../format.js';
import { html, t, type Content, type Html } from '../html.js';
import type { Page } from '../page.js';
import { bullets, conditionsTable, deskLink, facts, hint, inEnglishOnly, paragraph, section, typed } from './parts.js';

const given = <Part>(parts: readonly (Part | false | null | undefined)[] = []): Part[] =>
  parts.filter((part): part is Part => !!part);

function reasonsList(reasons: readonly Phrase[]): Html {
  if (reasons.length === 1) return paragraph(typed(reasons[0]));
  return html`<ol class="reasons">
    ${reasons.map((reason) => html`<li>${typed(reason)}</li>`)}
  </ol>`;
}

/** A notice as an official letter: number and date, addressee, authority, title, the act, and its details under 記. */
export function letterPage(notice: Notice): Page {
  const { id, number, date, addressee, authority, title, statement, article, conditions, remedy, file } = notice;
  const [reasons, guidance] = [given(notice.reasons), given(notice.guidance)];
  const items = [
    ...notice.subject,
    ...given(notice.terms),
    ...given(notice.background),
    [t('根拠となる規定', 'Provision'), article] as const,
  ];
  const details: Content = [
    facts(items.map(([label, value]) => [label, typed(value)])),
    conditions && section(t('条件（附款）', 'Conditions (附款)'), conditionsTable(conditions)),
    reasons.length > 0 && section(notice.reasonsTitle ?? t('理由', 'Reasons'), reasonsList(reasons)),
    guidance.length > 0 && section(t('御案内', 'What follows'), bullets(guidance)),
    remedy.length > 0 &&
      html`<div class="remedy">
        ${section(
          t('教示', 'Right of appeal (教示)'),
          remedy.map((text) => paragraph(text)),
        )}
      </div>`,
  ];
  const body = html`<article class="letter">
      <p class="reference"><span lang="ja">${number}</span><br />${dayText(date)}</p>
      <p class="addressee">
        ${addressee.address && html`${addressee.address}<br />`}<b>${addressee.name}</b>${t(' 殿', '')}
      </p>
      <p class="authority" lang="ja">${authority}</p>
      <h1>${title}</h1>
      <p class="statement">${statement}</p>
      <p class="below">${t('記', '')}</p>
      ${details} ${inEnglishOnly(hint('This is a translation. The Japanese notice is the one that has legal force.'))}
      ${hint(t('照合番号 ', 'Check code '), html`<code>${id}</code>`)}
    </article>
    ${deskLink(file.collection, file.id)}`;
  return { title: [title, ' – ', number, ' – ', notice.siteName], body };
}
