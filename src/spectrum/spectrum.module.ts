import { Module, type DynamicModule } from '@nestjs/common';
import { BandLedger } from './band-ledger.js';
import { Policy } from './policy.js';
import { Surveyor } from './surveyor.js';

@Module({})
export class SpectrumModule {
  static on(policy: Policy, surveyor: Surveyor): DynamicModule {
    const providers = [{ provide: Policy, useValue: policy }, { provide: Surveyor, useValue: surveyor }, BandLedger];
    return { module: SpectrumModule, global: true, providers, exports: providers };
  }
}
