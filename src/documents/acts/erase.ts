import { act, type FileRecords } from '../../acts/index.js';
import { ReasonDto } from '../../platform/http/reason.dto.js';
import { Text } from '../../platform/input/fields.js';
import { streamOf } from '../../platform/log/aggregates.js';
import { conflict } from '../../platform/problem.js';
import { t } from '../../platform/words.js';
import { Sagas } from '../../platform/work/sagas.js';
import { documentIn, HOLDERS } from '../document.js';
import { ERASURES } from '../erasures.saga.js';
import { DocumentErased } from '../events.js';

class WhichDocument {
  @Text({ label: t('添付書類', 'Document'), hint: t('消去する書類の番号です。', 'The id of the one to erase.') })
  documentId!: string;
}

export const ERASE = new Map(
  HOLDERS.map((kind) => [
    kind,
    act(kind, {
      name: `Erase${kind.spec.title.en}Document`,
      path: 'documents/:documentId/erasure',
      tag: 'Documents',
      by: ['admin'],
      title: t('添付書類の消去', 'Erase a document'),
      consequence: t(
        '誤って添付された書類の内容を消去します。元には戻せません。ファイル名、ハッシュ値と消去の理由は記録に残ります。',
        'The bytes of a document filed by mistake are deleted for good. Its name, its hash and the reason stay on record.',
      ),
      input: ReasonDto,
      query: WhichDocument,
      example: { reason: '別の申請の書類が誤って添付されたため' },
      afterEnd: true,
      when: ({ documents }: FileRecords) => documents.some(({ erasure }) => !erasure),
      whyNot: () => t('消去できる書類がありません。', 'It has no document to erase.'),
      decide(state: FileRecords, { documentId, reason }) {
        if (documentIn(state, documentId).erasure)
          throw conflict(t('この書類は既に消去されています。', 'This document has been erased already.'));
        return [DocumentErased({ id: documentId, reason })];
      },
      settle: ({ id, context }, services) => services.get(Sagas).settle(ERASURES, streamOf(kind, id), context),
    }),
  ]),
);
