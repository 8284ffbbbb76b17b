import type { AnyKind, FileKind, FileState } from '../acts/index.js';
import type { DomainEvent } from '../platform/log/event-schemas.js';
import { t } from '../platform/words.js';
import type { PublishedDocumentEvents } from '../published/documents.js';
import { HOLDERS, type Attachment } from './document.js';

interface Erasure {
  id: string;
  reason: string;
}

export const DocumentAttached = (data: Attachment): DomainEvent => ({ type: 'DocumentAttached', data });
export const DocumentErased = (data: Erasure): DomainEvent => ({ type: 'DocumentErased', data });

export const isAttachment = (event: DomainEvent): event is DomainEvent & { data: Attachment } =>
  event.type === 'DocumentAttached';
export const isErasure = (event: DomainEvent): event is DomainEvent & { data: Erasure } =>
  event.type === 'DocumentErased';

function declareEvents(holder: AnyKind): void {
  const file = holder as FileKind<FileState, PublishedDocumentEvents>;
  file.event<Attachment>('DocumentAttached', {
    evolve: (attachment, { documents }, { by, at }) => ({
      documents: [...documents, { ...attachment, by, at, erasure: null }],
    }),
    timeline: ({ name }) => t(`書類「${name}」を添付した`, `Attached the document "${name}"`),
    publish: ({ id, kind, bytes, sha256 }) => ['document-attached', { documentId: id, kind, bytes, sha256 }],
  });
  file.event<Erasure>('DocumentErased', {
    evolve: ({ id, reason }, { documents }, { by, at }) => ({
      documents: documents.map((each) => (each.id === id ? { ...each, erasure: { reason, by, at } } : each)),
    }),
    timeline: t('添付書類を消去した', 'A document was erased'),
    publish: ({ id }) => ['document-erased', { documentId: id }],
  });
}

HOLDERS.forEach(declareEvents);
