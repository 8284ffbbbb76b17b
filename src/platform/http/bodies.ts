import type { Readable } from 'node:stream';
import type { FastifyInstance, FastifyRequest } from 'fastify';
import { readJsonBytes } from '../input/json.js';
import { LIMITS } from '../limits.js';
import { Problem } from '../problem.js';
import { t } from '../words.js';
import { MULTIPART, readMultipart, readUrlencoded, URLENCODED } from './form-body.js';
import type { RouteSettings } from './route.js';
import { streamMultipart } from './streamed-form.js';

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

export function tooLarge(limitBytes: number): Problem {
  const mib = Math.floor(limitBytes / 2 ** 20);
  return new Problem(413, t(`送信できる大きさは ${mib} MiB までです。`, `The body may be at most ${mib} MiB.`));
}

/** A body as it arrives. Leaving the loop keeps the connection, which must still carry the refusal. */
export async function* bytesOf(body: Readable): AsyncGenerator<Buffer> {
  try {
    yield* body.iterator({ destroyOnReturn: false });
  } catch {
    throw new Problem(
      400,
      t('送信が途中で切れたため、何も保存していません。', 'The body was cut off, and nothing was stored.'),
    );
  }
}

async function readWhole(body: Readable, limitBytes: number): Promise<Buffer> {
  const chunks: Buffer[] = [];
  let bytes = 0;
  for await (const chunk of bytesOf(body)) {
    if ((bytes += chunk.length) > limitBytes) throw tooLarge(limitBytes);
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

/** For the boundaries and the small fields around a form's file. */
const FORM_MARGIN_BYTES = 128 * 1024;

function bodyLimitOf({ streamsBody, isForm, takesFiles }: RouteSettings): number {
  if (streamsBody) return LIMITS.documentBytes + (isForm ? FORM_MARGIN_BYTES : 0);
  return takesFiles ? LIMITS.importBodyBytes : LIMITS.jsonBodyBytes;
}

/**
 * JSON everywhere; on a form's route, its fields; on a route that takes files, a Buffer for a file. A route that
 * streams its body reads it by itself.
 */
export function readBodies(server: FastifyInstance): void {
  server.addHook('onRoute', (route) => {
    const settings = (route.config ?? {}) as RouteSettings;
    route.bodyLimit = bodyLimitOf(settings);
    if (!settings.streamsBody) return;
    // A sender that is refused midway reads the answer only once it has got rid of the rest.
    route.onSend = ({ raw }, _, payload, done): void => {
      raw.unpipe().resume();
      done(null, payload);
    };
  });
  server.removeAllContentTypeParsers();
  server.addContentTypeParser('*', async (request: FastifyRequest, body: Readable) => {
    const type = mediaTypeOf(request);
    const { bodyLimit, config } = request.routeOptions;
    const { takesFiles, isForm, streamsBody } = config as RouteSettings;
    if (Number(request.headers['content-length']) > bodyLimit) throw tooLarge(bodyLimit);
    if (streamsBody && !isForm) return undefined;
    if (streamsBody && type === MULTIPART) return streamMultipart(request.raw);
    const bytes = (request.bodyBytes = await readWhole(body, streamsBody ? LIMITS.jsonBodyBytes : bodyLimit));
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
