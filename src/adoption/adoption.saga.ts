import { Injectable } from '@nestjs/common';
import { CommandBus } from '@nestjs/cqrs';
import { Files } from '../acts/index.js';
import { CASE } from '../cases/index.js';
import { inTurns } from '../platform/input/in-turns.js';
import type { CommandContext } from '../platform/log/command-context.js';
import type { StoredEvent } from '../platform/store/event-store.js';
import { Sagas, type Saga } from '../platform/work/sagas.js';
import { BandLedger } from '../spectrum/index.js';
import { OpenAdoptedLicence } from './open-licence.js';

export const ADOPTION_SAGA = 'adoption';

/** Opens the licences of one adoption. Its ids are ledger revisions. */
@Injectable()
export class AdoptionSaga implements Saga {
  readonly name = ADOPTION_SAGA;

  constructor(
    private readonly sagas: Sagas,
    private readonly bus: CommandBus,
    private readonly ledger: BandLedger,
    private readonly files: Files,
  ) {
    sagas.add(this);
  }

  triggeredBy({ type, revision }: StoredEvent): string | undefined {
    return type === 'IncumbentsAdopted' ? String(revision) : undefined;
  }

  async advance(id: string, context: CommandContext): Promise<void> {
    const { adoptions } = await this.ledger.read();
    for await (const adopted of inTurns([...adoptions.values()].filter(({ revision }) => revision === Number(id)))) {
      const { stationId } = adopted;
      await this.bus.execute(new OpenAdoptedLicence(stationId, adopted, context));
      // A power limit that closed a case had no licence to go on. One that closes from now on finds it by itself.
      for (const { id: caseId, closure } of await this.files.latest(CASE, { stationId })) {
        if (closure?.maxPowerW) await this.sagas.advance(CASE.name, caseId, context);
      }
    }
  }
}
