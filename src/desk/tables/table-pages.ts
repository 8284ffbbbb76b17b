import { randomUUID } from 'node:crypto';
import type { FastifyRequest } from 'fastify';
import type { Act } from '../../acts/index.js';
import { formToken, html, linkTo, type Content, type Html } from '../../pages/index.js';
import type { Problem } from '../../platform/problem.js';
import { t } from '../../platform/words.js';
import { formPath, tablePath } from '../addresses.js';
import { doneBanner } from '../files/file-page.js';
import { controls, hidden, stepButton } from '../forms/controls.js';
import { errorSummary } from '../forms/errors.js';
import type { Node } from '../forms/model.js';
import type { DeskPage } from '../frame.js';
import { callout, facts, link, list, paragraph } from '../parts.js';
import { plain } from '../wording.js';
import { rowWords, TABULAR } from './previews.js';

const formOf = (act: Act, request: FastifyRequest, body: Content): Html =>
  html`<form method="post" enctype="multipart/form-data" action="${linkTo(tablePath(act))}">
    ${formToken(request)}${body}
  </form>`;

export function uploadForm(act: Act, request: FastifyRequest): Html {
  const template = TABULAR.get(act)?.template;
  return formOf(
    act,
    request,
    html`<div class="field">
        <div class="label"><label for="table">${t('表のファイル', 'The table')}</label></div>
        <p class="hint" id="table-hint">
          ${t('Excel（xlsx）又は CSV のファイルです。次の画面で内容を確かめてから登録します。', 'An xlsx or CSV file. You see how it was read before anything is stored.')}
        </p>
        <input id="table" type="file" name="table" required aria-describedby="table-hint" />
      </div>
      <div class="buttons">
        ${stepButton('preview', t('内容を確認する', 'Preview'), 'primary')}
        ${template && html`<a href="${template}">${t('様式（xlsx）をダウンロード', 'Download a blank workbook')}</a>`}
        ${link(linkTo(formPath(act)), t('1件だけ入力する', 'Type in a single one'))}
      </div>`,
  );
}

export function uploadPage(act: Act, request: FastifyRequest, problem?: Problem): DeskPage {
  const faults = problem?.faults.map(({ row, column, detail }) => [rowWords(row, column), plain(detail)]) ?? [];
  return {
    title: act.title,
    trail: [],
    isNarrow: true,
    hasErrors: !!problem,
    banner:
      problem &&
      errorSummary(
        t('取り込めませんでした。何も登録していません', 'Nothing was stored'),
        paragraph(plain(problem.words)),
        list('bullets', faults),
      ),
    lead: html`<p class="lead">${plain(act.consequence)}</p>`,
    body: uploadForm(act, request),
  };
}

export interface Previewed {
  name: string;
  bytes: Buffer;
  preview: Content;
  /** The act's other fields. */
  nodes: Node[];
}

/** The table travels on in the form, so that any instance can take the confirmation and none keeps a file. */
export function previewPage(act: Act, request: FastifyRequest, { name, bytes, preview, nodes }: Previewed): DeskPage {
  return {
    title: t(`「${act.title.ja}」の確認`, `Check and confirm: ${act.title.en}`),
    caption: [t('まだ確定していません', 'Nothing has been done yet'), ' ／ ', name],
    trail: [],
    body: [
      preview,
      callout('wait', t('確定すると', 'What follows'), paragraph(plain(act.consequence))),
      formOf(act, request, [
        hidden('_key', randomUUID()),
        hidden('_table', bytes.toString('base64')),
        controls(nodes, {}),
        html`<div class="buttons">
          ${stepButton('confirm', t(`「${act.title.ja}」を確定する`, `Confirm: ${act.title.en}`), 'primary')}
          ${link(linkTo(tablePath(act)), t('別のファイルを選ぶ', 'Choose another file'))}
        </div>`,
      ]),
    ],
  };
}

export function storedPage(act: Act, counts: Record<string, number>): DeskPage {
  const labels = Object.entries(TABULAR.get(act)?.counts ?? {});
  return {
    title: act.title,
    trail: [],
    isNarrow: true,
    banner: doneBanner(),
    body: [
      facts(labels.map(([field, label]) => [label, counts[field]])),
      paragraph(link(linkTo('/desk/search'), t('一覧を開く', 'Open the list'))),
    ],
  };
}
