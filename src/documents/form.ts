import type { FastifyRequest } from 'fastify';
import { StreamedFile, type StreamedForm } from '../platform/http/streamed-form.js';
import { invalidAt } from '../platform/problem.js';
import { t } from '../platform/words.js';
import type { Upload } from './documents.js';
import { mediaTypeFrom } from './media-types.js';

/** Reads the fields `file` and `kind` of a form posted to a route with `isForm` and `streamsBody`. */
export function uploadInForm(request: FastifyRequest, idempotencyKey?: string): Upload {
  const form = (request.body ?? {}) as StreamedForm;
  const { file } = form;
  if (!(file instanceof StreamedFile) || !file.name)
    throw invalidAt('/file', t('ファイルを選んでください。', 'is required'));
  return {
    bytes: file.bytes,
    mediaType: mediaTypeFrom(file.mediaType),
    describe: () => ({ name: file.name, kind: form.kind }),
    idempotencyKey,
  };
}
