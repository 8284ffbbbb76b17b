import { STEPS, type FileState } from '../../acts/index.js';
import type { Finding } from '../../applications/index.js';
import { timeText } from '../format.js';
import { html, joined, t, type Content } from '../html.js';
import { bullets, filePath, typed } from './parts.js';

export function irregularitiesNotice({ irregularities }: Pick<FileState, 'irregularities'>): Content {
  if (irregularities.length === 0) return null;
  return html`<div class="notice">
    <b>${t('省略された手続', 'Steps of due process that were skipped')}</b>
    ${bullets(irregularities.map(({ code, at }) => [STEPS[code].skipped, ' · ', timeText(at)]))}
  </div>`;
}

function citedDocuments(ids: readonly string[], application: FileState): Content {
  const cited = application.documents.filter(({ id }) => ids.includes(id));
  const shown = cited.map(({ id, name, erasure }) =>
    erasure
      ? [name, t('（消去済み）', ' (erased)')]
      : html`<a href="${filePath('applications', application.id)}/documents/${id}">${name}</a>`,
  );
  return shown.length > 0 && [html`<br />`, t('根拠とした書類：', 'Documents: '), joined(shown)];
}

export function findingNote({ accepted, reason, documents = [] }: Finding, application: FileState): Content {
  const label = accepted
    ? t('審査官の所見：', "Examiner's finding: ")
    : t('審査官の所見（適合と認めない）：', "Examiner's finding against: ");
  return html`<p class="finding"><b>${label}</b>${typed(reason)}${citedDocuments(documents, application)}</p>`;
}
