import type { AnyKind, AttachedDocument, DocumentKind, FileRecords } from '../acts/index.js';
import { APPLICATION } from '../applications/index.js';
import { CASE } from '../cases/index.js';
import { LICENCE } from '../licences/index.js';
import type { Role } from '../platform/auth/caller.js';
import { OneOf, Text } from '../platform/input/fields.js';
import { notFound, type Fault } from '../platform/problem.js';
import { t, type Words } from '../platform/words.js';

/** The kinds of file that take documents. */
export const HOLDERS: readonly AnyKind[] = [APPLICATION, LICENCE, CASE];

/** Whoever may read a file may read its documents, and add to them. */
export const rolesFor = (kind: AnyKind): Role[] => ['applicant', 'examiner', ...kind.readers];

export const DOCUMENT_KINDS: Record<DocumentKind, Words> = {
  cs_coordination: t('CS放送との運用調整に関する資料', 'Coordination with CS broadcasting'),
  consent: t('他の免許人の同意書', "Another licensee's consent"),
  measurement: t('測定の記録', 'Measurements'),
  survey: t('現地調査の資料', 'Site survey'),
  proof: t('証明書類', 'Proof'),
  other: t('その他の書類', 'Other'),
};

export class DocumentDto {
  @Text({
    max: 255,
    label: t('ファイル名', 'File name'),
    hint: t('ダウンロードしたときの名前になります。', 'It is downloaded under this name.'),
  })
  name!: string;

  @OneOf(Object.keys(DOCUMENT_KINDS), {
    label: t('書類の種類', 'Kind'),
    hint: t('何を示す書類かを選びます。', 'What it is evidence of.'),
    names: DOCUMENT_KINDS,
  })
  kind!: DocumentKind;

  static *check({ name = '' }: { name?: string }): Iterable<Fault> {
    // A mark that turns the direction of writing makes "fdp.exe" read as "exe.pdf".
    if (/[/\\\p{Bidi_Control}]|^\.+$/u.test(name)) {
      const detail = t(
        'フォルダー名や文字の向きを変える記号を含まないファイル名にしてください。',
        'must be the name of a file, without a folder or marks of writing direction',
      );
      yield { pointer: '/name', detail };
    }
  }
}

/** All that is known of a document once its bytes have arrived. */
export type Attachment = Omit<AttachedDocument, 'by' | 'at' | 'erasure'>;

export interface DocumentList {
  items: AttachedDocument[];
}

export function documentIn({ documents }: FileRecords, id: string): AttachedDocument {
  const document = documents.find((each) => each.id === id);
  if (!document) throw notFound('document', id);
  return document;
}
