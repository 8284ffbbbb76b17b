import { derivedId } from '../../platform/log/derived-id.js';
import type { Problem } from '../../platform/problem.js';
import type { Incoming, Outgoing } from '../broker.js';
import { cloudEventRecord } from '../published/cloud-event.js';
import type { CommandAccepted, CommandRefused, DeadLetter, PublishedProblem } from '../published/commands.js';
import type { TopicName } from '../topics.js';

/** What a message says of itself. Without `commandId` there is nobody to reply to. */
export interface Sender {
  commandId?: string;
  correlationId: string;
}

// An answer that the broker refused as too large would hold up its partition for good. JSON takes up to six bytes for
// a character, and these keep an answer under the default of 1 MiB even then.
const KEPT_BYTES = 100 * 1024;
const KEPT_CHARACTERS = 300;

/** A JWT, or the start of one. */
const TOKEN = /eyJ[\w.-]+/g;

export function accepted(record: Incoming, sender: Sender, result: CommandAccepted['result']): Outgoing[] {
  const { partition, offset } = record;
  const reply: CommandAccepted = { commandId: sender.commandId!, partition, offset, result };
  return [answer('replies', 'command-accepted', record, sender, reply)];
}

export function refused(record: Incoming, sender: Sender, { status, message, errors }: Problem): Outgoing[] {
  const { partition, offset, value } = record;
  const { commandId } = sender;
  const problem: PublishedProblem = {
    status,
    detail: brief(message),
    errors: errors.map(({ pointer, detail }) => ({ pointer: brief(pointer), detail: brief(detail) })),
  };
  const letter: DeadLetter = {
    commandId,
    partition,
    offset,
    problem,
    value: value && masked(value.toString('utf8', 0, KEPT_BYTES)),
    valueBytes: value?.length ?? 0,
  };
  const deadLetter = answer('dead-letters', 'dead-letter', record, sender, letter);
  if (commandId === undefined) return [deadLetter];
  const reply: CommandRefused = { commandId, partition, offset, problem };
  return [deadLetter, answer('replies', 'command-refused', record, sender, reply)];
}

function answer(topic: TopicName, name: string, record: Incoming, sender: Sender, data: object): Outgoing {
  const id = derivedId(
    name,
    record.partition,
    record.offset,
    record.appendedAt?.getTime() ?? 0,
    sender.commandId ?? '',
  );
  const attributes = { subject: sender.commandId, time: new Date().toISOString(), correlationid: sender.correlationId };
  return cloudEventRecord(topic, name, { id, ...attributes }, data);
}

const masked = (text: string): string => text.replace(TOKEN, '***');

const brief = (text: string): string => masked(text.slice(0, KEPT_CHARACTERS));
