import type { CommandContext } from '../platform/log/command-context.js';
import type { Saga } from '../platform/work/sagas.js';
import { afterTimers, store } from './decision.js';
import type { AnyKind, FileState } from './file-kind.js';
import { Files } from './files.js';
import type { Scene, Services } from './scene.js';

/** Stores what the calendar has brought about in one file. */
export function runTimers(kind: AnyKind, id: string, context: CommandContext, services: Services): Promise<unknown> {
  const decide = (state: FileState, _: unknown, scene: Scene): ReturnType<typeof afterTimers> =>
    afterTimers(kind, state, scene, () => []);
  return store(kind, { decide }, { id, input: undefined, context }, services);
}

/** Wakes files of any kind when a timer falls due. */
export class TimersSaga implements Saga {
  readonly name = 'timers';

  constructor(
    private readonly kinds: readonly AnyKind[],
    private readonly services: Services,
  ) {}

  async due(): Promise<string[]> {
    return (await this.services.get(Files).due()).map(({ kind, id }) => `${kind}/${id}`);
  }

  async advance(file: string, context: CommandContext): Promise<void> {
    const kind = this.kinds.find(({ name }) => file.startsWith(`${name}/`))!;
    await runTimers(kind, file.slice(kind.name.length + 1), context, this.services);
  }
}
