import { applyDecorators, Get, HttpCode, Post, Put, UseInterceptors, type Type } from '@nestjs/common';
import { RouteConfig } from '@nestjs/platform-fastify';
import { ApiBody, ApiExtension, ApiOperation, ApiResponse } from '@nestjs/swagger';
import type { Role } from '../auth/caller.js';
import { COMMAND_EXAMPLES } from '../console/examples.js';
import { IdempotencyInterceptor } from './idempotency.interceptor.js';

/** The roles that may call a route, besides `admin`. A route that states none is closed to everyone. */
export type Access = readonly Role[] | 'public';

/** What the Fastify hooks read from a route. */
export interface RouteSettings {
  access?: Access;
  /** A POST that only computes. Like a GET, it accepts the session cookie. */
  changesNothing?: boolean;
  /**
   * A POST that a page's form sends. It accepts the session cookie together with the form token, and its body is a
   * `FormBody`: urlencoded or, with `takesFiles`, multipart. Never under `/v1`.
   */
  isForm?: boolean;
  /** Takes files and bodies up to the import limit. */
  takesFiles?: boolean;
  /**
   * Takes a document, which the handler reads as it arrives: from `request.raw` or, with `isForm`, from the
   * `StreamedForm` in its body. A retry is known by those bytes, so the handler sees to `Idempotency-Key` too.
   */
  streamsBody?: boolean;
}

export interface RouteOptions extends RouteSettings {
  access: Access;
  summary: string;
  description?: string;
  status?: number;
  /** The name of the exported type that it answers with; scripts/openapi.ts turns that into the schema. */
  returns?: string;
  /** The media types of an answer that is not JSON. */
  produces?: readonly string[];
  /** The handler sets an ETag itself. An answer that has a `revision` gets one without this. */
  setsEtag?: boolean;
  body?: Type;
  /** An invented body. That of a command is shown only in the demo. */
  example?: unknown;
}

const METHODS = { GET: Get, POST: Post, PUT: Put };

/** Declares a route once, for the router, the access check and the OpenAPI document. */
export function Route(method: keyof typeof METHODS, path: string, options: RouteOptions): MethodDecorator {
  const { access, changesNothing, isForm, takesFiles, streamsBody } = options;
  const { summary, description, status = 200, returns, body, example } = options;
  const isCommand = method !== 'GET' && !changesNothing;
  const content = {
    ...(returns && { 'application/json': { schema: { $ref: `#/components/schemas/${returns}` } } }),
    ...Object.fromEntries(options.produces?.map((type) => [type, {}]) ?? []),
  };
  const examples = { invented: { summary: 'Invented example', value: example } };
  return applyDecorators(
    METHODS[method](path),
    HttpCode(status),
    RouteConfig({ access, changesNothing, isForm, takesFiles, streamsBody } satisfies RouteSettings),
    ApiOperation({ summary, description }),
    ApiExtension('x-roles', access === 'public' ? access : [...new Set([...access, 'admin'])]),
    ApiExtension('x-command', isCommand),
    ApiExtension('x-files', takesFiles === true),
    ApiResponse({ status, description: summary, content, ...(options.setsEtag && { headers: { ETag: {} } }) }),
    ...(body ? [ApiBody({ type: body, ...(!isCommand && { examples }) })] : []),
    (_: object, operationId?: string | symbol) =>
      void (isCommand && COMMAND_EXAMPLES.set(String(operationId), example)),
    ...(isCommand && !streamsBody ? [UseInterceptors(IdempotencyInterceptor)] : []),
  );
}
