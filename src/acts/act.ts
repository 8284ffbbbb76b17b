import { Command } from '@nestjs/cqrs';
import { hasRole, type Role } from '../platform/auth/caller.js';
import type { DtoClass } from '../platform/input/fields.js';
import type { CommandContext } from '../platform/log/command-context.js';
import { forbidden } from '../platform/problem.js';
import type { Words } from '../platform/words.js';
import type { Services } from './scene.js';

/** What an act is, to people and to programs. Its route, its Kafka command and its form are made from this. */
export interface Description {
  /** The command's name. In camel case it is the route's operation id, and in kebab case the Kafka type. */
  name: string;
  /** What follows the file's id in the route. Left out by an act on the collection. */
  path?: string;
  /** Of 電波法 unless it names another law. */
  article?: string;
  by: readonly Role[];
  title: Words;
  /** What will follow from it, to be read before confirming. */
  consequence: Words;
  /** For programmers, in the OpenAPI document. */
  notes?: string;
  input: DtoClass;
  /** The query, and any parameter in `path`. */
  query?: DtoClass;
  /** An invented body. Only the demo fills it in. */
  example: object;
  /** Another system would send it, so it is offered on the command topic. */
  overKafka?: boolean;
  /** 202 leaves the follow-up to the background. With any other, the answer shows it. */
  status?: 200 | 201 | 202;
  tag?: string;
  /** The exported type of the answer. */
  returns?: string;
}

export interface Act<Answer = unknown> extends Description {
  /** The routes are under `/v1/<collection>`. */
  collection: string;
  /** It is addressed to one file or station, by its id. */
  takesId: boolean;
  method?: 'PUT';
  /** The body may be a table, or a long list. */
  takesFiles?: boolean;
  /** Where the status depends on what was done. */
  statusOf?(answer: Answer): number;
  /** Where what it creates is read, if that is in another collection. */
  locationOf?(answer: Answer): string;
  perform(request: ActRequest, services: Services): Promise<Answer>;
}

/** An act as it was sent, whichever way it came in. Nothing in it has been checked. */
export interface ActRequest {
  /** Empty for an act on the collection. */
  id: string;
  body: unknown;
  query?: object;
  /** Of a body that is a file. */
  contentType?: string;
  context: CommandContext;
}

/** Every command on the bus carries its own work, so that one handler serves them all. */
export abstract class OfficeCommand<Result> extends Command<Result> {
  abstract run(services: Services): Promise<Result>;
}

export interface ActCommand<Answer = unknown, Described extends Act<Answer> = Act<Answer>> {
  new (request: ActRequest): OfficeCommand<Answer>;
  readonly act: Described;
}

/** Every command class that has been declared: the acts, and the steps that the service takes by itself. */
export const COMMANDS: (abstract new (...parts: never[]) => OfficeCommand<unknown>)[] = [];

/** Every act, in the order declared. */
export const ACTS: ActCommand[] = [];

export function declareCommand<Class extends (typeof COMMANDS)[number]>(name: string, command: Class): Class {
  COMMANDS.push(Object.defineProperty(command, 'name', { value: name }));
  return command;
}

/** Makes the act a named command. */
export function declareAct<Answer, Described extends Act<Answer>>(
  act: Described & Act<Answer>,
): ActCommand<Answer, Described> {
  const command = declareCommand(
    act.name,
    class extends OfficeCommand<Answer> {
      static readonly act = act;

      constructor(readonly request: ActRequest) {
        super();
      }

      async run(services: Services): Promise<Answer> {
        if (!hasRole(this.request.context.caller, ...act.by)) throw forbidden(act.by);
        return act.perform(this.request, services);
      }
    },
  );
  ACTS.push(command);
  return command;
}

export function routeOf({ collection, takesId, path }: Act): string {
  return ['/v1', collection, takesId && ':id', path].filter(Boolean).join('/');
}
