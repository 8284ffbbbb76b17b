import { CHARGE } from '../../charges/index.js';
import { CLASSES, html, joined, linkTo, type Content, type Html } from '../../pages/index.js';
import type { Caller } from '../../platform/auth/caller.js';
import { t, type Words } from '../../platform/words.js';
import type { Station } from '../../rules/station.js';
import { fileLink, filePath, kinds, mayReadKind } from '../addresses.js';
import { titleOfFile } from '../files/panels.js';
import { hidden } from '../forms/controls.js';
import type { DeskPage } from '../frame.js';
import type { Listed } from '../lists.js';
import { link, paragraph, section, statusTag, table } from '../parts.js';

export const INCUMBENT = 'incumbent';
export const NEXT_PAGE = t('次のページ', 'Next page');

export const searchBox = (text?: string, kind?: string): Html =>
  html`<form class="search" role="search" action="/desk/search">
    <label for="q">${t('名称や番号で探す', 'Find by any name or number')}</label>
    <div>
      <input id="q" name="q" type="search" value="${text}" autocomplete="off" />
      <button class="button primary">${t('検索', 'Search')}</button>
    </div>
    ${kind && hidden('kind', kind)}${hidden('lang', t('ja', 'en'))}
  </form>`;

export function filters(label: Words, choices: [href: Words, text: Content, isCurrent: boolean][]): Html {
  return html`<nav class="filters" aria-label="${label}">
    ${choices.map(([href, text, isCurrent]) => html`<a href="${href}" aria-current="${String(isCurrent)}">${text}</a>`)}
  </nav>`;
}

export const filesTable = (files: readonly Listed[]): Content =>
  table(
    [t('無線局', 'Station'), t('案件', 'File'), t('状態', 'Status')],
    files.map((file) => [
      html`${link(fileLink(file.kind, file.id), file.siteName ?? file.kind.spec.title)}<small>${file.party}</small>`,
      titleOfFile(file),
      statusTag(file.status, file.standing),
    ]),
  );

const incumbentsTable = (stations: readonly Station[]): Content =>
  table(
    [t('無線局', 'Station'), t('識別子', 'Id'), t('種別', 'Class'), t('中心周波数', 'Centre frequency')],
    stations.map((station) => [
      html`${link(linkTo(filePath('incumbents', station.id)), station.site.name)}<small>${station.licensee}</small>`,
      station.id,
      CLASSES[station.class],
      `${station.centreFrequencyMhz} MHz`,
    ]),
  );

const exportLinks = paragraph(
  t('すべての納付金の書き出し：', 'Export every charge: '),
  joined(['xlsx', 'csv'].map((format) => html`<a href="/v1/exports/charges?format=${format}">${format}</a>`)),
);

export interface Found {
  q?: string;
  kind?: string;
  files: Listed[];
  incumbents: Station[];
  /** What to add to the query for the next page of each. */
  more: { files?: object; incumbents?: object };
}

export function searchPage({ q, kind, files, incumbents, more }: Found, caller: Caller): DeskPage {
  const here = (query: object): Words => linkTo('/desk/search', { ...(q && { q }), ...query });
  const next = (query?: object): Content => query && paragraph(link(here(query), NEXT_PAGE));
  const sorts = [
    { name: undefined, title: t('すべて', 'All') },
    ...kinds().flatMap((each) => (mayReadKind(caller, each) ? each.spec : [])),
    { name: INCUMBENT, title: t('既設局', 'Incumbent') },
  ];
  return {
    title: t('検索・一覧', 'Search'),
    body: [
      searchBox(q, kind),
      filters(
        t('種類', 'Kind'),
        sorts.map(({ name, title }) => [here(name ? { kind: name } : {}), title, name === kind]),
      ),
      files.length + incumbents.length === 0 &&
        html`<p class="empty">${t('該当するものはありません。', 'Nothing matches.')}</p>`,
      kind === CHARGE.name && exportLinks,
      section(t('案件（新しい順）', 'Files, newest first'), filesTable(files), next(more.files)),
      section(t('既設局', 'Incumbents'), incumbentsTable(incumbents), next(more.incumbents)),
    ],
  };
}
