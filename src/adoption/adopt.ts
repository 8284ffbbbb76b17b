import type { Services } from '../acts/index.js';
import { CallNames } from '../applications/index.js';
import { Clock } from '../platform/clock.js';
import { inTurns } from '../platform/input/in-turns.js';
import { systemContext, type CommandContext } from '../platform/log/command-context.js';
import { Sagas } from '../platform/work/sagas.js';
import { dayOf } from '../rules/calendar.js';
import { BandLedger, Surveyor, type Adoption, type Band } from '../spectrum/index.js';
import { ADOPTION_SAGA } from './adoption.saga.js';
import type { Office } from './examine.js';
import type { EntryDto } from './paper-licence.dto.js';

/** Reads all that `examine` needs but the band, which the caller reads at the moment that it decides. */
export async function officeFor(entries: readonly EntryDto[], services: Services): Promise<(band: Band) => Office> {
  const namesakes = new Map<string, string[]>();
  for await (const { callName } of inTurns(entries)) {
    namesakes.set(callName, await services.get(CallNames).stationsCalled(callName));
  }
  const { ruleBook } = services.get(Surveyor);
  const today = dayOf(services.get(Clock).now());
  return (band) => ({ band, ruleBook, today, stationsCalled: (callName) => namesakes.get(callName)! });
}

/**
 * One event of the ledger turns every incumbent into a holder and keeps its paper, so none leaves the band, and after
 * a crash the saga has all that it needs to open the licences.
 */
export async function adopt(
  entries: readonly EntryDto[],
  decide: (office: Office) => Adoption[],
  context: CommandContext,
  services: Services,
): Promise<void> {
  const ledger = services.get(BandLedger);
  const officeAt = await officeFor(entries, services);
  await ledger.decide(context, (band) => {
    const adoptions = decide(officeAt(band));
    const signature = { by: context.caller.subject, at: services.get(Clock).now().toISOString() };
    return adoptions.length > 0 ? [{ type: 'IncumbentsAdopted', data: { adoptions, ...signature } }] : [];
  });
  const { adoptions } = await ledger.read();
  const { correlationId, causationId } = context;
  for (const revision of new Set(entries.map(({ stationId }) => adoptions.get(stationId)!.revision))) {
    await services
      .get(Sagas)
      .advance(ADOPTION_SAGA, String(revision), { ...systemContext(), correlationId, causationId });
  }
}
