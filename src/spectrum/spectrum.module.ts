import { Module, type DynamicModule } from '@nestjs/common';
import { BandLedger } from './band-ledger.js';
import { RegisterIncumbentsHandler, RetireIncumbentHandler } from '../incumbents/incumbent.commands.js';
import { IncumbentsController } from '../incumbents/incumbents.controller.js';
import { Policy } from './policy.js';
import { Surveyor } from './surveyor.js';

@Module({ controllers: [IncumbentsController], providers: [RegisterIncumbentsHandler, RetireIncumbentHandler] })
export class SpectrumModule {
  static on(policy: Policy, surveyor: Surveyor): DynamicModule {
    const providers = [{ provide: Policy, useValue: policy }, { provide: Surveyor, useValue: surveyor }, BandLedger];
    return { module: SpectrumModule, global: true, providers, exports: providers };
  }
}
