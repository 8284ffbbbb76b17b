import { STATUS_CODES } from 'node:http';
import { Catch, HttpException, type ArgumentsHost, type ExceptionFilter } from '@nestjs/common';
import type { FastifyReply, FastifyRequest } from 'fastify';
import type { Logger } from '../logger.js';
import { Problem, type FieldError } from '../problem.js';
import { StoreUnavailableError } from '../store/event-store.js';
import { acceptedLanguage, t, type Language } from '../words.js';

/** RFC 9457. */
export interface ProblemDetails {
  type: string;
  title: string;
  status: number;
  detail: string;
  errors: FieldError[];
  correlationId: string;
  /** With 409 for an act in the wrong state: the acts that are possible now, as the last part of their paths. */
  possible?: string[];
}

export function detailsOf(problem: Problem, correlationId: string, language: Language = 'en'): ProblemDetails {
  const { status, words, extensions } = problem;
  const [detail, errors] = [words[language], problem.errorsIn(language)];
  const title = STATUS_CODES[status] ?? 'Error';
  return { type: 'about:blank', title, status, detail, errors, correlationId, ...extensions };
}

export function sendProblem(reply: FastifyReply, problem: Problem): void {
  const { status } = problem;
  if (status === 401) reply.header('www-authenticate', 'Bearer');
  if ((status === 429 || status === 503) && !reply.hasHeader('retry-after')) reply.header('retry-after', 1);
  const language = acceptedLanguage(reply.request.headers['accept-language']) ?? 'en';
  reply.headers({ 'content-language': language, vary: 'accept-language' });
  reply
    .status(status)
    .type('application/problem+json')
    .send(detailsOf(problem, reply.request.id, language));
}

@Catch()
export class ProblemFilter implements ExceptionFilter {
  constructor(private readonly logger: Logger) {}

  catch(err: unknown, host: ArgumentsHost): void {
    const reply = host.switchToHttp().getResponse<FastifyReply>();
    const problem = asProblem(err, reply.request);
    if (problem.status >= 500) this.logger.error({ err, correlationId: reply.request.id }, 'A request failed');
    sendProblem(reply, problem);
  }
}

export function asProblem(error: unknown, request: FastifyRequest): Problem {
  if (error instanceof Problem) return error;
  if (error instanceof HttpException && error.getStatus() === 413) {
    return new Problem(
      413,
      t(
        `送信できる大きさは ${request.routeOptions.bodyLimit / 2 ** 20} MiB までです。`,
        `The body may be at most ${request.routeOptions.bodyLimit / 2 ** 20} MiB.`,
      ),
    );
  }
  if (error instanceof HttpException)
    return new Problem(
      error.getStatus(),
      t(error.getStatus() === 404 ? 'このページはありません。' : '要求に誤りがあります。', error.message),
    );
  if (error instanceof StoreUnavailableError) {
    return new Problem(
      503,
      t(
        '記録の保存先に接続できません。しばらくしてから同じ内容を送り直してください。',
        'The store is unavailable. Send the request again with the same Idempotency-Key.',
      ),
    );
  }
  return new Problem(
    500,
    t(
      '処理に失敗しました。原因は、この照会番号でシステムのログに記録されています。',
      'The service failed. Its log has the cause, under this correlation id.',
    ),
  );
}
