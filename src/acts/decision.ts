import { Aggregates } from '../platform/log/aggregates.js';
import type { CommandContext } from '../platform/log/command-context.js';
import type { DomainEvent } from '../platform/log/event-schemas.js';
import { BandLedger, isBandEvent } from '../spectrum/index.js';
import type { FileKind, FileState } from './file-kind.js';
import { sceneOf, type Scene, type Services } from './scene.js';

/** How a command comes to its events. For one that opens a file, `State` is undefined. */
export interface Decider<State, Input, Facts> {
  /** Reads what `decide` needs from beyond the file and the band. */
  consult?(state: State, services: Services): Promise<Facts>;
  /** It is decided while no other writer can change the band, and its band events are stored before the file's. */
  usesLedger?: boolean;
  /** Pure. It throws a `Problem` to refuse. */
  decide(state: State, input: Input, scene: Scene & Facts): DomainEvent[];
}

/** Whatever the calendar has brought about comes first, so no act can slip in between a deadline and its timer. */
export function afterTimers<State extends FileState, Published>(
  kind: FileKind<State, Published>,
  state: State,
  { today, caller, at }: Scene,
  decide: (now: State) => DomainEvent[],
): DomainEvent[] {
  const signature = { by: caller.subject, at };
  const due = kind.eventsDue(state, today, signature);
  return [...due, ...decide(kind.after(state, due, signature))];
}

/** Load, consult, decide and append; on a conflict, all again. With `opens`, a file that exists is left as it is. */
export function store<State extends FileState, Published, Input, Facts>(
  kind: FileKind<State, Published>,
  decider: Decider<State, Input, Facts> & { opens?: boolean },
  { id, input, context }: { id: string; input: Input; context: CommandContext },
  services: Services,
): Promise<State> {
  const eventsFor = async (state: State): Promise<DomainEvent[]> => {
    const facts = (await decider.consult?.(state, services)) as Facts;
    const scene = { ...(await sceneOf(services, context)), ...(decider.opens && { freshId: id }), ...facts };
    if (!decider.usesLedger) return decider.decide(state, input, scene);
    let events: DomainEvent[] = [];
    // Without the key: if the file's own events are not stored after this, a retry must look at the band again.
    await services.get(BandLedger).decide({ ...context, idempotency: undefined }, (band) => {
      events = decider.decide(state, input, { ...scene, band });
      return events.filter(isBandEvent);
    });
    return events.filter((event) => !isBandEvent(event));
  };
  const aggregates = services.get(Aggregates);
  return decider.opens
    ? aggregates.create(kind, id, context, () => eventsFor(undefined as never))
    : aggregates.update(kind, id, context, eventsFor);
}
