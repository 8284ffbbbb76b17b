import type { FastifyInstance, FastifyRequest } from 'fastify';
import { readJsonBytes } from '../input/json.js';
import { LIMITS } from '../limits.js';
import { Problem } from '../problem.js';
import { t } from '../words.js';
import { MULTIPART, readMultipart, readUrlencoded, URLENCODED } from './form-body.js';
import type { RouteSettings } from './route.js';

/** Browsers and tools disagree on what to call a CSV file, so the reader looks at the bytes instead. */
export const FILE_TYPES = [
  'text/csv',
  'text/tab-separated-values',
  'text/plain',
  'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet',
  'application/vnd.ms-excel',
  'application/octet-stream',
];

export const mediaTypeOf = ({ headers }: FastifyRequest): string =>
  headers['content-type']?.split(';')[0].trim().toLowerCase() ?? '';

/** JSON everywhere; on a form's route, its fields; on a route that takes files, a Buffer for a file. */
export function readBodies(server: FastifyInstance): void {
  server.addHook('onRoute', (route) => {
    route.bodyLimit = (route.config as RouteSettings)?.takesFiles ? LIMITS.importBodyBytes : LIMITS.jsonBodyBytes;
  });
  server.removeAllContentTypeParsers();
  server.addContentTypeParser('*', { parseAs: 'buffer' }, async (request: FastifyRequest, bytes: Buffer) => {
    request.bodyBytes = bytes;
    const type = mediaTypeOf(request);
    const { takesFiles, isForm } = request.routeOptions.config as RouteSettings;
    if (isForm && type === URLENCODED) return readUrlencoded(bytes);
    if (isForm && takesFiles && type === MULTIPART) return readMultipart(bytes, request.headers['content-type']!);
    if (request.is404 || (bytes.length === 0 && !takesFiles)) return undefined;
    if (type === 'application/json') return readJsonBytes(bytes);
    if (takesFiles && FILE_TYPES.includes(type)) return bytes;
    throw new Problem(
      415,
      t(
        'この形式（Content-Type）のデータは受け付けられません。',
        `Set Content-Type to ${['application/json', ...(takesFiles ? FILE_TYPES : [])].join(', ')}.`,
      ),
    );
  });
}
