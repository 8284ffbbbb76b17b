import { randomUUID } from 'node:crypto';
import type { FastifyRequest } from 'fastify';
import type { AnyKind, AttachedDocument, FileState } from '../../acts/index.js';
import { DOCUMENT_KINDS } from '../../documents/index.js';
import { formToken, html, joined, linkTo, type Content } from '../../pages/index.js';
import { LIMITS } from '../../platform/limits.js';
import type { Problem } from '../../platform/problem.js';
import { t } from '../../platform/words.js';
import { filePath } from '../addresses.js';
import { hidden } from '../forms/controls.js';
import { errorSummary } from '../forms/errors.js';
import { hint, list, paragraph, section } from '../parts.js';
import { actorWords, plain, timeWords } from '../wording.js';

const MOST_MIB = LIMITS.documentBytes / 2 ** 20;

export function documentLink(collection: string, fileId: string, { id, name, erasure }: AttachedDocument): Content {
  if (erasure) return html`<s>${name}</s>`;
  return html`<a href="/v1/${collection}/${encodeURIComponent(fileId)}/documents/${id}">${name}</a>`;
}

/** One line that opens each of these. */
export function documentLinks(collection: string, fileId: string, documents: readonly AttachedDocument[]): Content {
  const links = documents.map((document) => documentLink(collection, fileId, document));
  return links.length > 0 && html`<p>${t('添付書類：', 'Documents: ')}${joined(links)}</p>`;
}

const sizeText = (bytes: number): string =>
  bytes < 2 ** 20 ? `${Math.ceil(bytes / 1024)} KiB` : `${(bytes / 2 ** 20).toFixed(1)} MiB`;

/** `refusal` says why this office can take no documents, if it cannot. */
export function documentsSection(kind: AnyKind, state: FileState, request: FastifyRequest, refusal?: Problem): Content {
  const collection = `${kind.name}s`;
  const items = state.documents.map((document) => {
    const { kind: sort, bytes, at, by, erasure } = document;
    const about = [
      DOCUMENT_KINDS[sort],
      erasure ? t('消去済み', 'Erased') : sizeText(bytes),
      timeWords(at),
      actorWords(by),
    ];
    return [documentLink(collection, state.id, document), hint(joined(about, ' ／ '))];
  });
  // The token must come before the file, so that it is judged before any byte is kept.
  const form = html`<form
    class="attach"
    method="post"
    enctype="multipart/form-data"
    action="${linkTo(`${filePath(collection, state.id)}/documents`)}"
  >
    ${formToken(request)}${hidden('_key', randomUUID())}
    <div>
      <label for="document-kind">${t('書類の種類', 'Kind of document')}</label>
      <select id="document-kind" name="kind" required>
        <option value="">${t('選択してください', 'Choose')}</option>
        ${Object.entries(DOCUMENT_KINDS).map(([value, name]) => html`<option value="${value}">${name}</option>`)}
      </select>
    </div>
    <div>
      <label for="document-file">${t(`ファイル（${MOST_MIB} MiB まで）`, `File, up to ${MOST_MIB} MiB`)}</label>
      <input id="document-file" type="file" name="file" required />
    </div>
    <button class="button">${t('添付する', 'Attach')}</button>
  </form>`;
  return section(
    t('添付書類', 'Documents'),
    list('criteria', items) || paragraph(t('添付された書類はありません。', 'None is attached.')),
    refusal ? hint(plain(refusal.words)) : form,
  );
}

const FIELDS: Partial<Record<string, Content>> = {
  '/kind': t('書類の種類：', 'The kind of document '),
  '/name': t('ファイル名：', 'The name of the file '),
};

export const notAttached = ({ words, faults }: Problem): Content =>
  errorSummary(
    t('添付できませんでした', 'Nothing was attached'),
    list(
      'faults',
      faults.map(
        ({ pointer, detail }) =>
          html`<a href="#document-${pointer === '/kind' ? 'kind' : 'file'}"
            >${FIELDS[pointer] ?? t('', 'The file ')}${pointer === '/kind' ? t('選択してください。', 'must be chosen') : plain(detail)}</a
          >`,
      ),
    ) || paragraph(plain(words)),
  );
