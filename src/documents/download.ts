import { Readable } from 'node:stream';
import { create as contentDisposition } from 'content-disposition';
import type { FastifyReply } from 'fastify';
import type { AttachedDocument } from '../acts/index.js';
import { typeToServe } from './media-types.js';
import type { Bytes } from './stores/document-store.js';

/** Sends a document so that a browser can only save it. */
export async function download(reply: FastifyReply, document: AttachedDocument, bytes: Bytes): Promise<Readable> {
  const chunks = bytes[Symbol.asyncIterator]();
  // Before any header is set, so that a failure at the start is still answered as a problem.
  const first = await chunks.next();
  const body = Readable.from({ [Symbol.asyncIterator]: () => chunks }, { objectMode: false });
  body.unshift(first.value);
  reply.headers({
    'content-type': typeToServe(document.mediaType),
    'content-length': document.bytes,
    'content-disposition': contentDisposition(document.name),
    'content-security-policy': "sandbox; default-src 'none'; frame-ancestors 'none'",
    'repr-digest': `sha-256=:${Buffer.from(document.sha256, 'hex').toString('base64')}:`,
  });
  return body;
}
