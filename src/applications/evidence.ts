import type { FileRecords } from '../acts/index.js';
import { invalid, type Fault } from '../platform/problem.js';
import { t } from '../platform/words.js';

/** A field that cites documents. */
export const DOCUMENTS = {
  optional: true,
  max: 50,
  label: t('添付書類', 'Documents'),
  hint: t(
    'この案件に添付された書類のうち、根拠とするものです。',
    "The ids of those of this file's documents that it rests on.",
  ),
};

type Filed = Pick<FileRecords, 'documents'>;

/** Only a document that can still be opened on this file can be cited. */
export function documentFaults({ documents }: Filed, ids: readonly string[], pointer: string): Fault[] {
  return ids.flatMap((id, index) => {
    const document = documents.find((each) => each.id === id);
    if (document && !document.erasure) return [];
    const detail = document
      ? t('この書類は消去されています。', 'names a document that has been erased')
      : t('この案件に添付された書類ではありません。', 'is not a document of this file');
    return { pointer: `${pointer}/${index}`, detail };
  });
}

export function requireDocuments(file: Filed, ids: readonly string[]): void {
  const faults = documentFaults(file, ids, '/documents');
  if (faults.length > 0) throw invalid(faults);
}
