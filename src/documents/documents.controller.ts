import type { Readable } from 'node:stream';
import { Controller, Inject, Param, Req, Res, type Type } from '@nestjs/common';
import { ApiBody, ApiConsumes, ApiOperation, ApiQuery, ApiResponse, ApiTags } from '@nestjs/swagger';
import type { FastifyReply, FastifyRequest } from 'fastify';
import type { AnyKind, AttachedDocument } from '../acts/index.js';
import type { Caller } from '../platform/auth/caller.js';
import { bytesOf, mediaTypeOf } from '../platform/http/bodies.js';
import { MULTIPART } from '../platform/http/form-body.js';
import { CallerOf, contextOf } from '../platform/http/request.js';
import { Route } from '../platform/http/route.js';
import { fieldsOf } from '../platform/input/fields.js';
import { parse } from '../platform/input/parse.js';
import { invalidAt, Problem } from '../platform/problem.js';
import { t } from '../platform/words.js';
import { DocumentDto, rolesFor, type DocumentList } from './document.js';
import { Documents } from './documents.js';
import { download } from './download.js';
import { mediaTypeFrom, UNKNOWN_TYPE } from './media-types.js';

const PROBLEM = { 'application/problem+json': { schema: { $ref: '#/components/schemas/ProblemDetails' } } };

/** The same three routes under each kind of file. */
export function controllerOf(kind: AnyKind): Type {
  const access = rolesFor(kind);
  const path = `/v1/${kind.name}s/:id/documents`;
  const file = kind.spec.title.en;
  const named = (operationId: string): MethodDecorator =>
    ApiOperation({ operationId, summary: undefined }, { overrideExisting: true });

  @ApiTags('Documents')
  @Controller()
  class DocumentsController {
    constructor(@Inject(Documents) private readonly documents: Documents) {}

    @named(`attach${file}Document`)
    @Route('POST', path, {
      access,
      streamsBody: true,
      status: 201,
      summary: `Attach a document (添付書類) to the ${kind.name}`,
      description: 'The body is the document itself, of up to 50 MiB, with its own Content-Type.',
      returns: 'AttachedDocument',
    })
    @ApiConsumes(UNKNOWN_TYPE, '*/*')
    @ApiBody({ schema: { type: 'string', format: 'binary', minLength: 1 } })
    @DescribedInQuery()
    async attach(
      @Param('id') id: string,
      @Req() request: FastifyRequest,
      @Res({ passthrough: true }) reply: FastifyReply,
    ): Promise<AttachedDocument> {
      requireUtf8(request.url);
      const description = parse(DocumentDto, { ...(request.query as object) });
      if (mediaTypeOf(request) === MULTIPART) throw notAForm();
      const upload = {
        bytes: bytesOf(request.raw),
        mediaType: mediaTypeFrom(mediaTypeOf(request)),
        describe: () => description,
        idempotencyKey: request.headers['idempotency-key'] as string | undefined,
      };
      const { document, isReplay } = await this.documents.attach(kind, id, upload, contextOf(request));
      reply.header('location', `${path.replace(':id', id)}/${document.id}`);
      if (isReplay) reply.header('idempotent-replayed', 'true');
      return document;
    }

    @named(`list${file}Documents`)
    @Route('GET', path, { access, summary: `List the ${kind.name}'s documents`, returns: 'DocumentList' })
    async list(@Param('id') id: string, @CallerOf() caller: Caller): Promise<DocumentList> {
      return { items: await this.documents.list(kind, id, caller) };
    }

    @named(`download${file}Document`)
    @Route('GET', `${path}/:documentId`, { access, summary: 'Download a document', produces: [UNKNOWN_TYPE, '*/*'] })
    @ApiResponse({ status: 410, description: 'It has been erased', content: PROBLEM })
    async download(
      @Param('id') id: string,
      @Param('documentId') documentId: string,
      @CallerOf() caller: Caller,
      @Res({ passthrough: true }) reply: FastifyReply,
    ): Promise<Readable> {
      const { document, bytes } = await this.documents.open(kind, id, documentId, caller);
      return download(reply, document, bytes);
    }
  }
  return DocumentsController;
}

function DescribedInQuery(): MethodDecorator {
  return (...method) => {
    for (const [name, { schema, label, hint }] of fieldsOf(DocumentDto))
      ApiQuery({ name, required: true, schema, description: [label.en, hint?.en].filter(Boolean).join('. ') })(
        ...method,
      );
  };
}

/** The router leaves escapes in Shift_JIS as they stand, and they would become the name for good. */
function requireUtf8(url: string): void {
  try {
    decodeURIComponent(url.replace(/%(?![\da-f]{2})/gi, ''));
  } catch {
    throw invalidAt('/name', t('UTF-8 でパーセントエンコードしてください。', 'must be percent-encoded as UTF-8'));
  }
}

function notAForm(): Problem {
  return new Problem(
    415,
    t(
      'フォームではなく、ファイルの内容そのものを本文として送ってください。',
      'Send the document itself as the body, not a form: with curl, --data-binary in place of -F.',
    ),
  );
}
