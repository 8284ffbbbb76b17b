import { looseKey } from '../platform/input/typed.js';
import { Problem } from '../platform/problem.js';
import { t } from '../platform/words.js';
import type { Band } from '../spectrum/index.js';

/** The licences' call names. The ledger knows those claimed through it, which makes a claim safe against a race. */
export abstract class CallNames {
  /** The stations whose licence in force has this call name. */
  abstract stationsCalled(callName: string): Promise<string[]>;
}

/** Width, case and spaces do not tell two call names apart. */
export const callNameKey = (callName: string): string => `call ${looseKey(callName)}`;

export function isTaken(callName: string, ownId: string, licensed: readonly string[], band: Band): boolean {
  return [...licensed, ...band.stationsCalled(callName)].some((stationId) => stationId !== ownId);
}

export function callNameTaken(): Problem {
  const detail = t('この識別信号は、他の無線局に指定されています。', 'belongs to another station');
  return new Problem(409, t('識別信号が他の無線局と重複しています。', 'Another station has that call name.'), [
    { pointer: '/callName', detail },
  ]);
}
