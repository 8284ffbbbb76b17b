import { Injectable, type Type } from '@nestjs/common';
import { Command, CommandHandler, type ICommandHandler } from '@nestjs/cqrs';
import { Aggregates, type Act, type Aggregate, type AggregateState } from './aggregates.js';
import type { CommandContext } from './command-context.js';
import type { DomainEvent, Recorded } from './event-schemas.js';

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

/** Adds to `decided` the events of each command, which sees the state that all the events before it would leave. */
export function decideInTurn<State extends AggregateState, Event extends DomainEvent>(
  kind: Aggregate<State, Event>,
  state: State,
  act: Act,
  decided: Event[],
  [command, ...rest]: Deciding<State, Event>[],
): Event[] {
  if (!command) return decided;
  const metadata = { actor: act.caller.subject, occurredAt: act.at };
  for (const event of decided)
    state = kind.evolve(state, { ...event, revision: state.revision + 1, metadata } as Recorded<Event>);
  return [...decided, ...decideInTurn(kind, state, act, command.decide(state, act), rest)];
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
