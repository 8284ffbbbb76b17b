import { Injectable, type Type } from '@nestjs/common';
import { Command, CommandHandler, type ICommandHandler } from '@nestjs/cqrs';
import { Aggregates, type Act, type Aggregate, type AggregateState } from './aggregates.js';
import type { CommandContext } from './command-context.js';
import type { DomainEvent } from './event-schemas.js';

/** A command on one file. It answers with the file's state afterwards. */
export abstract class FileCommand<State, Input> extends Command<State> {
  constructor(
    readonly id: string,
    readonly input: Input,
    readonly context: CommandContext,
  ) {
    super();
  }
}

/** A command that needs nothing but the file's own state, and so carries its whole rule as a pure function. */
export interface Deciding<State, Event> extends FileCommand<State, unknown> {
  decide(state: State, act: Act): Event[];
}

/** Makes the `@CommandHandler` of each such command. */
export function handlersFor<State extends AggregateState, Event extends DomainEvent>(
  kind: Aggregate<State, Event>,
  commands: Type<Deciding<State, Event>>[],
): Type<ICommandHandler>[] {
  return commands.map((type) => {
    @Injectable()
    @CommandHandler(type)
    class Handler {
      constructor(private readonly aggregates: Aggregates) {}

      execute(command: Deciding<State, Event>): Promise<State> {
        return this.aggregates.update(kind, command.id, command.context, (state, act) => command.decide(state, act));
      }
    }
    return Handler;
  });
}
