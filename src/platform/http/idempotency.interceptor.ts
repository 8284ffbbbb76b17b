import { Injectable, type CallHandler, type ExecutionContext, type NestInterceptor } from '@nestjs/common';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { mergeMap, of, type Observable } from 'rxjs';
import { EventLog } from '../log/event-log.js';
import { keepAnswer, keptAnswer } from '../log/kept-answers.js';
import { idempotencyIn } from './request.js';

interface KeptAnswer {
  status: number;
  location?: string;
  body: unknown;
}

/** Gives a retry the first answer again, with its status and `Location`. */
@Injectable()
export class IdempotencyInterceptor implements NestInterceptor {
  constructor(private readonly log: EventLog) {}

  async intercept(context: ExecutionContext, next: CallHandler): Promise<Observable<unknown>> {
    const idempotency = idempotencyIn(context.switchToHttp().getRequest<FastifyRequest>());
    if (!idempotency) return next.handle();
    const reply = context.switchToHttp().getResponse<FastifyReply>();
    const kept = await keptAnswer<KeptAnswer>(this.log.store, idempotency);
    if (kept) {
      reply.status(kept.status).header('idempotent-replayed', 'true');
      if (kept.location) reply.header('location', kept.location);
      return of(kept.body);
    }
    return next.handle().pipe(
      mergeMap(async (body: unknown) => {
        const location = reply.getHeader('location') as string | undefined;
        await keepAnswer(this.log.store, idempotency, { status: reply.statusCode, location, body });
        return body;
      }),
    );
  }
}
