import type { CommandContext } from '../platform/log/command-context.js';
import { declareCommand, OfficeCommand } from './act.js';
import { afterTimers, store, type Decider } from './decision.js';
import type { FileKind, FileState } from './file-kind.js';
import type { Services } from './scene.js';

export interface StepCommand<State, Input, Facts> {
  new (id: string, input: Input, context: CommandContext): OfficeCommand<State>;
  readonly decider: Decider<State, Input, Facts>;
}

/** Something that the service does to a file by itself. It does nothing once its work is done, so it can be sent twice. */
export function step<State extends FileState, Published, Input = void, Facts = object>(
  kind: FileKind<State, Published>,
  spec: Decider<State, Input, Facts> & { name: string; opens?: boolean },
): StepCommand<State, Input, Facts> {
  const decider: typeof spec = spec.opens
    ? spec
    : {
        ...spec,
        decide: (state, input, scene) => afterTimers(kind, state, scene, (now) => spec.decide(now, input, scene)),
      };
  return declareCommand(
    spec.name,
    class extends OfficeCommand<State> {
      static readonly decider = decider;

      constructor(
        readonly id: string,
        readonly input: Input,
        readonly context: CommandContext,
      ) {
        super();
      }

      run(services: Services): Promise<State> {
        return store(kind, decider, this, services);
      }
    },
  );
}
