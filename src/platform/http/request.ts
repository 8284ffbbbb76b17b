import { Body, createParamDecorator, Query, type ExecutionContext, type Type } from '@nestjs/common';
import type { FastifyRequest } from 'fastify';
import type { Caller } from '../auth/caller.js';
import { parse } from '../input/parse.js';
import { idempotencyOf, type CommandContext, type Idempotency } from '../log/command-context.js';
import { Problem } from '../problem.js';
import { t } from '../words.js';

declare module 'fastify' {
  interface FastifyRequest {
    /** Set on every route but the public ones. */
    caller: Caller;
    bodyBytes?: Buffer;
  }
}

const requestOf = (context: ExecutionContext): FastifyRequest => context.switchToHttp().getRequest();

export const CallerOf = createParamDecorator((_: unknown, context) => requestOf(context).caller);

export function contextOf(request: FastifyRequest): CommandContext {
  return {
    caller: request.caller,
    correlationId: request.id,
    causationId: request.id,
    idempotency: idempotencyIn(request),
    expectedRevisions: revisionsIn(request.headers['if-match']),
  };
}

export const ValidBody = (dto: Type<object>): ParameterDecorator =>
  Body({ transform: (body: unknown) => parse(dto, body) });

export function ValidQuery(dto: Type<object>): ParameterDecorator {
  // Most requests have no query, and validating an empty one again would be a tenth of the cost of a small read.
  let ofNone: object | undefined;
  const transform = (query: object): object =>
    Object.keys(query).length > 0 ? parse(dto, { ...query }) : (ofNone ??= Object.freeze(parse(dto, {})));
  return Query({ transform });
}

export function idempotencyIn(request: FastifyRequest): Idempotency | undefined {
  const key = request.headers['idempotency-key'];
  if (key === undefined) return undefined;
  if (typeof key !== 'string' || key.length < 1 || key.length > 255) {
    const detail = t(
      'Idempotency-Key は1文字以上255文字以内にしてください。',
      'Idempotency-Key must have 1 to 255 characters.',
    );
    throw new Problem(400, detail, [{ pointer: '/Idempotency-Key', detail }]);
  }
  return idempotencyOf(request.caller, key, request.method, request.url, request.bodyBytes ?? '');
}

/** An ETag begins with a revision. Anything else becomes NaN, which matches nothing. */
function revisionsIn(header: string | undefined): number[] | undefined {
  if (header === undefined || header.trim() === '*') return undefined;
  return header.split(',').map((tag) => Number(/^\s*(?:W\/)?"?(\d+)(?:-\w+)?"?\s*$/.exec(tag)?.[1]));
}
