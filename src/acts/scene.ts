import type { Abstract, Type } from '@nestjs/common';
import type { Caller } from '../platform/auth/caller.js';
import { Clock } from '../platform/clock.js';
import type { CommandContext } from '../platform/log/command-context.js';
import { idFor } from '../platform/log/derived-id.js';
import { dayOf, type Day } from '../rules/calendar.js';
import { BandLedger, Policy, Surveyor, type Band } from '../spectrum/index.js';

/** Who looks or acts, and on which day in Japan. */
export interface Viewpoint {
  caller: Caller;
  today: Day;
}

/** All that a decider knows of the world beyond its file, its input and what it has consulted. */
export interface Scene extends Viewpoint {
  at: string;
  /** For something that the act creates, be it the file itself. A retry gets the same. */
  freshId: string;
  band: Band;
  surveyor: Surveyor;
  policy: Policy;
}

/** The running service's parts, by class, for the steps around a decider that must read or write. */
export abstract class Services {
  abstract get<Part>(type: Type<Part> | Abstract<Part>): Part;
}

export async function sceneOf(services: Services, context: CommandContext): Promise<Scene> {
  const band = await services.get(BandLedger).read();
  const at = services.get(Clock).now().toISOString();
  const [surveyor, policy] = [services.get(Surveyor), services.get(Policy)];
  return { caller: context.caller, at, today: dayOf(at), freshId: idFor(context), band, surveyor, policy };
}
