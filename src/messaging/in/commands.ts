import type { Command } from '@nestjs/cqrs';
import type { Application } from '../../applications/application.js';
import { WithdrawApplication } from '../../applications/examination.commands.js';
import { AmendApplication, FileCoordination, SubmitApplication } from '../../applications/filing.commands.js';
import { parseIncumbentsInTurns } from '../../forms/incumbent.dto.js';
import type { Role } from '../../platform/auth/caller.js';
import { REASON, ReasonDto } from '../../platform/http/reason.dto.js';
import { OneOf, Text } from '../../platform/input/fields.js';
import { parse } from '../../platform/input/parse.js';
import type { CommandContext } from '../../platform/log/command-context.js';
import { idFor } from '../../platform/log/derived-id.js';
import { RegisterIncumbents, type Registration } from '../../incumbents/incumbent.commands.js';
import { typeOf } from '../published/cloud-event.js';

type BusCommand = Command<Application | Registration>;

/** One type of message on the command topic. Its `data` is the body of the REST route that it stands for. */
export interface CommandType {
  route: string;
  roles: readonly Role[];
  /** The attributes that stand for the route's path and query. `subject`, an application's id, is then required. */
  takes: readonly ('subject' | 'onbehalfof' | 'reason')[];
  isImport?: boolean;
  create(attributes: CommandAttributes, data: unknown, context: CommandContext): BusCommand | Promise<BusCommand>;
}

const PARTIES = ['applicant', 'examiner'] as const;

export const COMMAND_TYPES: Record<string, CommandType> = {
  [typeOf('submit-application')]: {
    route: '/v1/applications',
    roles: PARTIES,
    takes: ['onbehalfof'],
    create: ({ onbehalfof }, body, context) =>
      new SubmitApplication(idFor(context), { body, onBehalfOf: onbehalfof }, context),
  },
  [typeOf('amend-application')]: {
    route: '/v1/applications/{id}/amendments',
    roles: PARTIES,
    takes: ['subject'],
    create: ({ subject }, data, context) => new AmendApplication(subject!, data, context),
  },
  [typeOf('file-coordination')]: {
    route: '/v1/applications/{id}/coordinations',
    roles: PARTIES,
    takes: ['subject'],
    create: ({ subject }, data, context) => new FileCoordination(subject!, data, context),
  },
  [typeOf('withdraw-application')]: {
    route: '/v1/applications/{id}/withdrawal',
    roles: PARTIES,
    takes: ['subject'],
    create: ({ subject }, data, context) => new WithdrawApplication(subject!, parse(ReasonDto, data), context),
  },
  [typeOf('register-incumbents')]: {
    route: '/v1/incumbents',
    roles: ['registrar'],
    takes: ['reason'],
    isImport: true,
    create: async ({ reason }, data, context) =>
      new RegisterIncumbents(await parseIncumbentsInTurns(data), context, reason),
  },
};

export const MOST_ID_CHARACTERS = 255;

export class CommandAttributes {
  @OneOf(['1.0']) specversion!: string;
  @Text({ max: MOST_ID_CHARACTERS }) id!: string;
  @Text() source!: string;
  @OneOf(Object.keys(COMMAND_TYPES)) type!: string;
  @Text({ optional: true }) subject?: string;
  @Text({ optional: true }) onbehalfof?: string;
  @Text({ ...REASON, optional: true }) reason?: string;
}

/** CloudEvents lets a sender add attributes of its own, and lets null stand for one left out. */
export function attributesIn(message: Record<string, unknown>): CommandAttributes {
  const names: (keyof CommandAttributes)[] = ['specversion', 'id', 'source', 'type', 'subject', 'onbehalfof', 'reason'];
  const given = names.filter((name) => (message[name] ?? null) !== null);
  return parse(CommandAttributes, Object.fromEntries(given.map((name) => [name, message[name]])));
}
