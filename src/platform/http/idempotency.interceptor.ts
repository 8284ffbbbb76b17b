import { Injectable, type CallHandler, type ExecutionContext, type NestInterceptor } from '@nestjs/common';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { mergeMap, of, type Observable } from 'rxjs';
import { isRetry } from '../log/command-context.js';
import { EventLog } from '../log/event-log.js';
import { idempotencyIn } from './request.js';

interface KeptAnswer {
  fingerprint: string;
  status: number;
  location?: string;
  body: unknown;
}

/**
 * Gives a retry the first answer again, on any instance. It is not what keeps a command from running twice: the key is
 * in the command's own events for that. So a crash before the answer is kept costs only a more recent answer.
 */
@Injectable()
export class IdempotencyInterceptor implements NestInterceptor {
  constructor(private readonly log: EventLog) {}

  async intercept(context: ExecutionContext, next: CallHandler): Promise<Observable<unknown>> {
    const idempotency = idempotencyIn(context.switchToHttp().getRequest<FastifyRequest>());
    if (!idempotency) return next.handle();
    const reply = context.switchToHttp().getResponse<FastifyReply>();
    const slot = `answer-${idempotency.key}`;

    const kept = (await this.log.store.readSlot<KeptAnswer>(slot))?.value;
    if (kept && isRetry(idempotency, kept.fingerprint)) {
      reply.status(kept.status).header('idempotent-replayed', 'true');
      if (kept.location) reply.header('location', kept.location);
      return of(kept.body);
    }
    return next.handle().pipe(
      mergeMap(async (body: unknown) => {
        const location = reply.getHeader('location') as string | undefined;
        const answer: KeptAnswer = { fingerprint: idempotency.fingerprint, status: reply.statusCode, location, body };
        await this.log.store.writeSlot(slot, 0, answer).catch(() => undefined);
        return body;
      }),
    );
  }
}
