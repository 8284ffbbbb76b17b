import { Injectable } from '@nestjs/common';
import { CommandBus } from '@nestjs/cqrs';
import { hasRole, type Caller } from '../../platform/auth/caller.js';
import { Tokens } from '../../platform/auth/tokens.js';
import { correlationIdOr } from '../../platform/http/conventions.js';
import { isObject } from '../../platform/input/fields.js';
import { readJsonBytes } from '../../platform/input/json.js';
import { LIMITS } from '../../platform/limits.js';
import { idempotencyOf, type CommandContext } from '../../platform/log/command-context.js';
import { EventLog } from '../../platform/log/event-log.js';
import { keepAnswer, keptAnswer } from '../../platform/log/kept-answers.js';
import { Logger } from '../../platform/logger.js';
import { forbidden, invalidAt, Problem } from '../../platform/problem.js';
import { StoreUnavailableError } from '../../platform/store/event-store.js';
import { t } from '../../platform/words.js';
import type { Incoming, Outgoing } from '../broker.js';
import type { CommandAccepted } from '../published/commands.js';
import { accepted, refused, type Sender } from './answers.js';
import { attributesIn, COMMAND_TYPES, MOST_ID_CHARACTERS, queryAttributesOf, queryIn } from './commands.js';

type Result = CommandAccepted['result'];

const REUSED_ID = {
  pointer: '/id',
  detail: t('この番号は別のコマンドで既に使われています。', 'was already used for a different command'),
};

/** Carries out one message of the command topic, by the same commands and checks as REST. */
@Injectable()
export class CommandDesk {
  constructor(
    private readonly bus: CommandBus,
    private readonly tokens: Tokens,
    private readonly log: EventLog,
    private readonly logger: Logger,
  ) {}

  /** Gives the records to answer with. Throws only for an outage, which is no fault of the message. */
  async answer(record: Incoming): Promise<Outgoing[]> {
    const place = { partition: record.partition, offset: record.offset };
    let sender: Sender = { correlationId: correlationIdOr(undefined) };
    try {
      const message = messageIn(record);
      const { id } = message;
      const commandId = typeof id === 'string' && id && id.length <= MOST_ID_CHARACTERS ? id : undefined;
      sender = { commandId, correlationId: correlationIdOr(message.correlationid ?? commandId) };
      const result = await this.carryOut(record, message, sender.correlationId);
      this.logger.info({ correlationId: sender.correlationId, ...place, type: message.type }, 'Command');
      return accepted(record, sender, result);
    } catch (err) {
      if (err instanceof StoreUnavailableError || (err instanceof Problem && err.status === 503)) throw err;
      const line = { correlationId: sender.correlationId, ...place };
      if (!(err instanceof Problem)) this.logger.error({ err, ...line }, 'A command failed');
      const problem =
        err instanceof Problem
          ? err
          : new Problem(
              500,
              t('処理に失敗しました。', 'The service failed. Its log has the cause, under this correlation id.'),
            );
      this.logger.warn({ ...line, status: problem.status }, 'Dead letter');
      return refused(record, sender, problem);
    }
  }

  private async carryOut(record: Incoming, message: Record<string, unknown>, correlationId: string): Promise<Result> {
    const caller = await this.callerOf(record);
    const attributes = attributesIn(message);
    const Command = COMMAND_TYPES[attributes.type];
    const { act } = Command;
    if (!hasRole(caller, ...act.by)) throw forbidden(act.by);
    if (!act.takesFiles) checkSize(record.value!, LIMITS.jsonBodyBytes);
    const { subject: id = '' } = attributes;
    if (act.takesId && !id)
      throw invalidAt('/subject', t('対象の番号を指定してください。', 'must be the id of the file or station'));
    const query = queryIn(message, Command);
    const address = [...(act.takesId ? [id] : []), ...queryAttributesOf(Command).map(([, name]) => query[name])];
    const request = JSON.stringify([attributes.type, address, message.data], keysInOrder);
    const idempotency = idempotencyOf(caller, `kafka ${attributes.id}`, request);
    const context: CommandContext = { caller, correlationId, causationId: correlationId, idempotency };

    try {
      const kept = await keptAnswer<{ body: Result }>(this.log.store, idempotency);
      if (kept) return kept.body;
      const command = new Command({ id, body: message.data, query, context });
      const body = receiptOf((await this.bus.execute(command)) as Result);
      await keepAnswer(this.log.store, idempotency, { body });
      return body;
    } catch (error) {
      throw error instanceof Problem ? pointingIntoMessage(error) : error;
    }
  }

  /** As of the broker's append time, so that a token that expired while the service was down still counts. */
  private callerOf({ headers, appendedAt }: Incoming): Promise<Caller> {
    const token = /^Bearer +(\S+)$/i.exec(headers.authorization ?? '')?.[1];
    if (!token)
      throw new Problem(
        401,
        t(
          'authorization ヘッダーでトークンを送ってください。',
          'Send a token in the header "authorization", as "Bearer <token>".',
        ),
      );
    return this.tokens.callerOf(token, appendedAt);
  }
}

function receiptOf(result: Result): Result {
  if ('id' in result) return { id: result.id, status: result.status, revision: result.revision };
  return { revision: result.revision, added: result.added, changed: result.changed, unchanged: result.unchanged };
}

function messageIn({ value, undecodable }: Incoming): Record<string, unknown> {
  if (undecodable)
    throw new Problem(
      415,
      t(
        '展開できません。gzip、zstd 又は無圧縮で送ってください。',
        'The batch could not be decompressed. Use gzip, zstd or no compression.',
      ),
    );
  if (!value?.length) throw new Problem(400, t('メッセージに値がありません。', 'The message has no value.'));
  checkSize(value, LIMITS.importBodyBytes);
  const message = readJsonBytes(value);
  if (!isObject(message))
    throw new Problem(
      400,
      t(
        'メッセージは CloudEvent（1つの JSON オブジェクト）にしてください。',
        'The message must be a CloudEvent: one JSON object.',
      ),
    );
  return message;
}

/** A sender that builds a command again may write its maps in another order. */
function keysInOrder(_key: string, value: unknown): unknown {
  return isObject(value) ? Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1))) : value;
}

function checkSize(value: Buffer, mostBytes: number): void {
  if (value.length > mostBytes)
    throw new Problem(
      413,
      t(`メッセージは ${mostBytes} バイトまでです。`, `This message may have ${mostBytes} bytes at most.`),
    );
}

function pointingIntoMessage({ status, words, faults }: Problem): Problem {
  const moved = faults.map(({ pointer, detail }) =>
    pointer === '/Idempotency-Key' ? REUSED_ID : { pointer: `/data${pointer}`, detail },
  );
  return new Problem(status, words, moved);
}
