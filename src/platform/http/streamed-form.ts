import type { IncomingMessage } from 'node:http';
import { finished, type Readable } from 'node:stream';
import { Busboy, type BusboyHeaders } from '@fastify/busboy';
import { Problem } from '../problem.js';
import { t } from '../words.js';

/** A file in a form, still on its way. */
export class StreamedFile {
  constructor(
    readonly name: string,
    readonly mediaType: string,
    /** It ends only once the whole form has arrived. */
    readonly bytes: AsyncIterable<Uint8Array>,
  ) {}
}

/** The fields ahead of the file are there from the start, and those behind it once its bytes have been read. */
export type StreamedForm = Record<string, string | StreamedFile | undefined>;

const FORM_LIMITS = { files: 1, fields: 20, parts: 21, fieldSize: 4096 };

/** Resolves as soon as the form's one file begins, so that the form token can be judged before anything is kept. */
export function streamMultipart(request: IncomingMessage): Promise<StreamedForm> {
  return new Promise((resolve, reject) => {
    const form: StreamedForm = {};
    let file: Readable | undefined;
    const parser = parserOf(request);
    const ended = new Promise<void>((end, fail) => {
      const refuse = (): void => {
        fail(unreadable());
        file?.destroy();
      };
      parser.on('finish', end).on('error', refuse).on('filesLimit', refuse).on('partsLimit', refuse);
      finished(request, (error) => error && refuse());
    });
    ended.then(() => resolve(form), reject);

    async function* bytesOf(part: Readable): AsyncGenerator<Uint8Array> {
      try {
        yield* part;
      } catch {
        throw unreadable();
      }
      await ended;
    }

    parser.on('field', (name, value) => (form[name] ??= value));
    parser.on('file', (name, part, fileName, _, mediaType) => {
      // Its reader meets the error, and there may never be one.
      file = part.on('error', () => undefined);
      form[name] = new StreamedFile(fileName, mediaType, bytesOf(part));
      resolve(form);
    });
    request.pipe(parser);
  });
}

function parserOf({ headers }: IncomingMessage): InstanceType<typeof Busboy> {
  try {
    return new Busboy({ headers: headers as BusboyHeaders, limits: FORM_LIMITS });
  } catch {
    throw unreadable();
  }
}

function unreadable(): Problem {
  return new Problem(
    400,
    t(
      'フォームの内容を最後まで読み取れませんでした。ファイルを1つ選び、送り直してください。',
      'The form cannot be read. Send it whole, with one file.',
    ),
  );
}
