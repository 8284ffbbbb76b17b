import { ACTS, type ActCommand } from '../../acts/index.js';
// Loading the features is what declares their acts.
import '../../catalogue.js';
import { fieldsOf, OneOf, Text, type DtoClass } from '../../platform/input/fields.js';
import { parse } from '../../platform/input/parse.js';
import { Problem } from '../../platform/problem.js';
import { t } from '../../platform/words.js';
import { typeOf } from '../published/cloud-event.js';

/** The acts that are offered on the command topic, by type. A message's `data` is the body of the act's route. */
export const COMMAND_TYPES: Record<string, ActCommand> = Object.fromEntries(
  ACTS.filter(({ act }) => act.overKafka).map((command) => [
    typeOf(command.act.name.replace(/\B[A-Z]/g, '-$&').toLowerCase()),
    command,
  ]),
);

/** The attributes that stand for the route's query and parameters, by their names there. CloudEvents allows no capitals. */
export function queryAttributesOf({ act }: ActCommand): [attribute: string, name: string][] {
  return act.query ? [...fieldsOf(act.query).keys()].map((name) => [name.toLowerCase(), name]) : [];
}

export const MOST_ID_CHARACTERS = 255;

export class CommandAttributes {
  @OneOf(['1.0'], { label: t('仕様の版', 'CloudEvents version') }) specversion!: string;
  @Text({ max: MOST_ID_CHARACTERS, label: t('コマンドの番号', 'Command id') }) id!: string;
  @Text({ label: t('送信元', 'Source') }) source!: string;
  @OneOf(Object.keys(COMMAND_TYPES), { label: t('種類', 'Type') }) type!: string;
  @Text({ optional: true, label: t('対象', 'Subject') }) subject?: string;
}

export const attributesIn = (message: Record<string, unknown>): CommandAttributes => read(CommandAttributes, message);

/** The route's query and parameters, under their names there. */
export function queryIn(message: Record<string, unknown>, { act }: ActCommand): Record<string, unknown> {
  return act.query ? { ...read(act.query, message) } : {};
}

/** CloudEvents lets a sender add attributes of its own, and lets null stand for one left out. */
function read<Dto extends object>(dto: DtoClass<Dto>, message: Record<string, unknown>): Dto {
  const given = [...fieldsOf(dto).keys()].map((name) => [name, message[name.toLowerCase()] ?? null]);
  try {
    return parse(dto, Object.fromEntries(given.filter(([, value]) => value !== null)));
  } catch (error) {
    if (!(error instanceof Problem)) throw error;
    const faults = error.faults.map(({ pointer, detail }) => ({ pointer: pointer.toLowerCase(), detail }));
    throw new Problem(error.status, error.words, faults);
  }
}
