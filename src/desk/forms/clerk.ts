import { Injectable } from '@nestjs/common';
import { CommandBus } from '@nestjs/cqrs';
import type { FastifyRequest } from 'fastify';
import type { ActCommand, ActRequest } from '../../acts/index.js';
import { contextOf } from '../../platform/http/request.js';
import { idempotencyOf, type CommandContext } from '../../platform/log/command-context.js';
import { EventLog } from '../../platform/log/event-log.js';
import { keepAnswer, keptAnswer } from '../../platform/log/kept-answers.js';

/** An act as a form has it. */
export interface Errand extends Omit<ActRequest, 'context'> {
  command: ActCommand;
  /** The form's own key. */
  key: string;
  /** Of the file when the form was opened. */
  revision?: number;
}

/** Sends the same commands as REST, once for each form however often that is posted. */
@Injectable()
export class Clerk {
  constructor(
    private readonly bus: CommandBus,
    private readonly log: EventLog,
  ) {}

  /** `said` is all that the person typed or attached: it tells a repeat from another act under the same key. */
  contextOf(request: FastifyRequest, { command, id, key, revision }: Errand, said: string | Buffer): CommandContext {
    return {
      ...contextOf(request),
      idempotency: idempotencyOf(request.caller, `desk ${key}`, command.act.name, id, said),
      expectedRevisions: revision === undefined ? undefined : [revision],
    };
  }

  /** What `send` gave for this form before, if it has been sent. */
  async earlier<Kept>(context: CommandContext): Promise<Kept | undefined> {
    return (await keptAnswer<{ kept: Kept }>(this.log.store, context.idempotency!))?.kept;
  }

  /** `keep` takes from the act's answer what the next page needs. */
  async send<Kept>(errand: Errand, context: CommandContext, keep: (answer: unknown) => Kept): Promise<Kept> {
    const { command: Command, key, revision, ...request } = errand;
    const kept = keep(await this.bus.execute(new Command({ ...request, context })));
    await keepAnswer(this.log.store, context.idempotency!, { kept });
    return kept;
  }
}
