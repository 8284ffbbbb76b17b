import { hash } from 'node:crypto';
import { ATTACH } from '../../src/documents/acts/attach.js';
import { DocumentDto } from '../../src/documents/document.js';
import { idFor } from '../../src/platform/log/derived-id.js';

/** An upload is no act of `ACTS`, since its body is bytes. These are drawn as if it were: one for each kind of file. */
export const UPLOADS = [...ATTACH].map(
  ([kind, Attach]) =>
    class extends Attach {
      static readonly act = {
        name: Attach.name,
        collection: `${kind.name}s`,
        takesId: true,
        path: 'documents',
        by: ['applicant', 'examiner'],
        query: DocumentDto,
        isUpload: true,
      };

      constructor({ id, body, query, context }) {
        const content = { mediaType: 'text/plain', bytes: Buffer.byteLength(body), sha256: hash('sha256', body) };
        super(id, { id: idFor(context), ...query, ...content }, context);
      }
    },
);
