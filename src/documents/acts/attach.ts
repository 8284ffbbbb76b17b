import { step, type FileRecords } from '../../acts/index.js';
import { LIMITS } from '../../platform/limits.js';
import { conflict } from '../../platform/problem.js';
import { t } from '../../platform/words.js';
import { HOLDERS, type Attachment } from '../document.js';
import { DocumentAttached } from '../events.js';

export function requireRoom({ documents }: FileRecords): void {
  const most = LIMITS.documentsPerFile;
  if (documents.filter(({ erasure }) => !erasure).length < most) return;
  throw conflict(t(`1つの案件に添付できる書類は${most}件までです。`, `A file holds at most ${most} documents.`));
}

/**
 * Records a document whose bytes are already durable, so it is sent by `Documents` and has no route of its own. A file
 * that has ended takes one too: an appeal comes after the end.
 */
export const ATTACH = new Map(
  HOLDERS.map((kind) => [
    kind,
    step(kind, {
      name: `Attach${kind.spec.title.en}Document`,
      decide(state: FileRecords, attachment: Attachment) {
        requireRoom(state);
        return [DocumentAttached(attachment)];
      },
    }),
  ]),
);
