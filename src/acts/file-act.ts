import { Clock } from '../platform/clock.js';
import type { DtoClass } from '../platform/input/fields.js';
import { parse } from '../platform/input/parse.js';
import { Aggregates } from '../platform/log/aggregates.js';
import { idFor } from '../platform/log/derived-id.js';
import type { DomainEvent } from '../platform/log/event-schemas.js';
import { Sagas } from '../platform/work/sagas.js';
import { dayOf } from '../rules/calendar.js';
import { isBandEvent } from '../spectrum/index.js';
import { declareAct, type Act, type ActCommand, type ActRequest, type Description } from './act.js';
import { afterTimers, store, type Decider } from './decision.js';
import type { AnyKind, FileKind, FileState } from './file-kind.js';
import { outlookOf, requirePossible, type Guard } from './possible.js';
import { isOwnFile, withIrregularities, type Skip } from './procedure.js';
import { sceneOf, type Scene, type Services } from './scene.js';

/** The least that an act on a file answers with. */
export interface Outcome {
  id: string;
  status: string;
  revision: number;
}

export interface FileActSpec<State, Dto extends object, Input, Query, Facts>
  extends Description, Guard<State>, Omit<Decider<State, Input & Query, Facts>, 'consult'> {
  input: DtoClass<Dto>;
  query?: DtoClass<Query> & DtoClass;
  /** It starts a new file, so its decider has no state. */
  opens?: boolean;
  /** In place of parsing `input`, where some faults depend on the band and belong in one answer with the rest. */
  read?(body: unknown, state: State, scene: Scene): Input;
  /** Reads what `decide` needs from beyond the file and the band. */
  consult?(state: State, services: Services, body: unknown): Promise<Facts>;
  /** The steps of due process that it skips. `own_file` is tested for every act that only an examiner may take. */
  skips?(state: State, input: Input & Query, scene: Scene & Facts): Skip[];
  /** Follow-up of its own, done before it answers. */
  settle?(request: ActRequest, services: Services): Promise<void>;
  /** Looks at the file once the follow-up is done. It may refuse, or give another answer than the file. */
  answer?(state: State, request: ActRequest): object | undefined;
}

type Sent = Pick<ActRequest, 'body' | 'query'>;

export interface FileAct extends Act<Outcome>, Guard<FileState> {
  kind: AnyKind;
  /** All of the act but reading and storing: parse, timers, guard and decide. */
  decider: Decider<FileState, Sent, object> & { opens?: boolean };
  /** What it would store in its file now, or the `Problem` that would refuse it. It stores nothing. */
  rehearse(request: ActRequest, services: Services): Promise<{ events: DomainEvent[]; after: FileState }>;
}

/** Declares a person's act on a file. Whichever way it comes in: role, parse, guard, decide, append, settle. */
export function act<
  State extends FileState,
  Published,
  Dto extends object,
  Input = Dto,
  Query = object,
  Facts = object,
>(kind: FileKind<State, Published>, spec: FileActSpec<State, Dto, Input, Query, Facts>): ActCommand<Outcome, FileAct> {
  const { opens, usesLedger } = spec;
  const decider: Decider<State, Sent, object> & { opens?: boolean } = {
    opens,
    usesLedger,
    decide(before: State, { body, query }, scene: Scene & Facts) {
      const parsed = spec.read ? spec.read(body, before, scene) : parse(spec.input, body);
      const input = { ...parsed, ...(spec.query && parse(spec.query, { ...query })) } as Input & Query;
      if (opens) return spec.decide(before, input, scene);
      return afterTimers(kind, before, scene, (state) => {
        requirePossible(described, state, scene);
        const events = spec.decide(state, input, scene);
        const isDecision = spec.isExaminers?.(state) || spec.by.every((role) => role === 'examiner');
        const skipped: Skip[] = [
          isDecision && isOwnFile(state, scene) && 'own_file',
          ...(spec.skips?.(state, input, scene) ?? []),
        ];
        return withIrregularities(events, skipped, scene);
      });
    },
  };
  const factsFor = async (state: State, body: unknown, services: Services): Promise<object> => ({
    keptBy: opens ? undefined : await keeperOf(kind, state, services),
    ...(await spec.consult?.(state, services, body)),
  });
  const described: FileAct = {
    tag: kind.spec.tag,
    returns: kind.spec.returns,
    ...spec,
    kind,
    collection: `${kind.name}s`,
    takesId: !opens,
    decider,
    async rehearse(request, services) {
      const { id, body, context } = request;
      if (!spec.read) parse(spec.input, body);
      const state = (opens ? undefined : await services.get(Aggregates).get(kind, id, context.caller)) as State;
      const facts = await factsFor(state, body, services);
      const scene = { ...(await sceneOf(services, context)), ...facts };
      const events = decider.decide(state, request, scene).filter((event) => !isBandEvent(event));
      return { events, after: kind.after(state, events, { by: context.caller.subject, at: scene.at }) };
    },
    async perform(request, services) {
      const { body, context } = request;
      // A fault in the body is named whatever the file, and whether or not there is one.
      if (!spec.read) parse(spec.input, body);
      const id = opens ? idFor(context) : request.id;
      const consult = (state: State): Promise<object> => factsFor(state, body, services);
      const stored = await store(kind, { ...decider, consult }, { id, input: request, context }, services);
      if (spec.status === 202) return { id, status: kind.spec.index(stored).status, revision: stored.revision };

      await spec.settle?.(request, services);
      await services.get(Sagas).settleFile(kind.name, id, kind.stationOf(stored), context);
      const state = (await services.get(Aggregates).find(kind, id)) ?? stored;
      const viewpoint = { caller: context.caller, today: dayOf(services.get(Clock).now()) };
      return (spec.answer?.(state, request) ??
        (await kind.spec.view(state, outlookOf(kind, state, viewpoint), services))) as Outcome;
    },
  };
  return declareAct(described);
}

async function keeperOf(kind: AnyKind, state: FileState, services: Services): Promise<string | undefined> {
  return (await services.get(Aggregates).keeperOf(kind, kind.stationOf(state)))?.owner;
}
