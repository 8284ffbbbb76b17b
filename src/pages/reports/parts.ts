import type { Condition } from '../../applications/index.js';
import { ONLY_THE_RULING } from '../../notices/index.js';
import { bureauOf } from '../../rules/bureaus.js';
import { NOTES_IN_ENGLISH } from '../../rules/notes.js';
import type { ApplicationSite } from '../../rules/particulars.js';
import type { Bilingual, Outcome } from '../../rules/screening-result.js';
import { positionText } from '../format.js';
import { Html, html, t, type Content } from '../html.js';
import { linkTo } from '../language.js';
import { OUTCOMES, SERVICE_NAME } from '../words.js';

export type Row = [label: Content, value: Content] | false | null | undefined;

export function masthead(title: Bilingual, subtitle: Content): Html {
  return html`<header>
    <p class="service">${SERVICE_NAME}</p>
    <h1>${title}</h1>
    <p class="subtitle">${subtitle}</p>
  </header>`;
}

export function section(title: Content, ...body: Content[]): Html {
  return html`<section>
    <h2>${title}</h2>
    ${body}
  </section>`;
}

export function facts(rows: readonly Row[]): Html {
  const cells = ([label, value]: Content[]): Html =>
    html`<tr>
      <th scope="row">${label}</th>
      <td>${value}</td>
    </tr>`;
  return html`<table class="facts">
    ${rows.map((row) => row && cells(row))}
  </table>`;
}

/** On a narrow screen it scrolls sideways by itself, which a keyboard must be able to do too. */
export function table(className: string, headings: readonly Content[], rows: Content): Html {
  return html`<div class="wide" tabindex="0">
    <table class="${className}">
      <thead>
        <tr>
          ${headings.map((heading) => html`<th scope="col">${heading}</th>`)}
        </tr>
      </thead>
      <tbody>
        ${rows}
      </tbody>
    </table>
  </div>`;
}

export const paragraph = (...contents: Content[]): Html => html`<p>${contents}</p>`;
export const hint = (...contents: Content[]): Html => html`<p class="hint">${contents}</p>`;
export const notice = (...contents: Content[]): Html => html`<p class="notice">${contents}</p>`;
export const bullets = (items: readonly Content[]): Html =>
  html`<ul>
    ${items.map((item) => html`<li>${item}</li>`)}
  </ul>`;
export const badge = (outcome: Outcome): Html => html`<span class="badge ${outcome}">${OUTCOMES[outcome]}</span>`;

/** What someone typed, with its line breaks. */
export const typed = (text: Bilingual | string): Html => html`<span class="typed">${text}</span>`;

export const inEnglishOnly = (markup: Html): Html => new Html('', markup.en);

export const bureauRow = ({ prefecture }: ApplicationSite): Row => [t('所管', 'Bureau'), bureauOf(prefecture)?.name];

export const placeText = (site: ApplicationSite): Content => [
  site.name,
  t(`（${site.prefecture}${site.municipality}）`, ` (${site.prefecture} ${site.municipality})`),
];

export function mastText(site: ApplicationSite): Html {
  const { groundElevationM: ground, antennaHeightM: height } = site;
  const heights = t(
    `標高 ${ground} m、空中線の地上高 ${height} m`,
    `Ground at ${ground} m, antenna ${height} m above it`,
  );
  return html`${positionText(site)} (JGD2011)<br />${heights}`;
}

export function conditionsTable(conditions: readonly Condition[]): Html {
  const translations: Partial<Record<string, string>> = NOTES_IN_ENGLISH;
  const rows = conditions.map(({ code, text }): Row => {
    const translation = translations[code];
    return [code, html`<span lang="ja">${typed(text)}</span>${translation && inEnglishOnly(hint(translation))}`];
  });
  return html`<div class="conditions">${facts(rows)}</div>
    ${inEnglishOnly(hint('Only the Japanese wording of a condition has legal force.'))}`;
}

export const appealSection = (text: Bilingual): Html =>
  section(t('教示', 'Right of appeal (教示)'), paragraph(text), paragraph(ONLY_THE_RULING));

export const link = (path: string, text: Content, query?: object): Html =>
  html`<a href="${linkTo(path, query)}">${text}</a>`;

/** An adopted licence keeps its station's id, which is free text. */
export const filePath = (collection: string, id: string): string => `/v1/${collection}/${encodeURIComponent(id)}`;
export const deskPath = (collection: string, id: string): string => `/desk/${collection}/${encodeURIComponent(id)}`;

export const deskLink = (collection: string, id: string): Html =>
  html`<p class="to-desk">
    ${link(deskPath(collection, id), t('この案件の画面を開く', 'Open this file on the desk'))}
  </p>`;
