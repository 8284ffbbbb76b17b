import type { AttachedDocument } from '../../acts/index.js';
import { html, joined, type Content } from '../../pages/index.js';
import { t } from '../../platform/words.js';

export function documentLink(collection: string, fileId: string, { id, name, erasure }: AttachedDocument): Content {
  if (erasure) return html`<s>${name}</s>`;
  return html`<a href="/v1/${collection}/${encodeURIComponent(fileId)}/documents/${id}">${name}</a>`;
}

/** One line that opens each of these. */
export function documentLinks(collection: string, fileId: string, documents: readonly AttachedDocument[]): Content {
  const links = documents.map((document) => documentLink(collection, fileId, document));
  return links.length > 0 && html`<p>${t('添付書類：', 'Documents: ')}${joined(links)}</p>`;
}
