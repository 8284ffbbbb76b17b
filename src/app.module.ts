import { Module, type DynamicModule } from '@nestjs/common';
import { ActsModule } from './acts/index.js';
import { ApplicationsModule } from './applications/index.js';
import { AvailabilityModule } from './availability/availability.module.js';
import { CasesModule } from './cases/index.js';
import { KINDS } from './catalogue.js';
import { LicencesModule } from './licences/index.js';
import { MessagingModule } from './messaging/messaging.module.js';
import { PagesModule } from './pages/pages.module.js';
import { PlatformModule, type Platform } from './platform/platform.module.js';
import { ProofModule } from './proof/proof.module.js';
import { RegisterModule } from './register/index.js';
import { ScreeningModule } from './screening/index.js';
import { SpectrumModule, type Policy, type Surveyor } from './spectrum/index.js';

@Module({})
export class AppModule {
  static on(platform: Platform, policy: Policy, surveyor: Surveyor): DynamicModule {
    return {
      module: AppModule,
      imports: [
        PlatformModule.on(platform),
        SpectrumModule.on(policy, surveyor),
        ActsModule.on(KINDS),
        ApplicationsModule,
        ScreeningModule,
        LicencesModule,
        CasesModule,
        RegisterModule,
        PagesModule,
        AvailabilityModule,
        MessagingModule,
        ProofModule,
      ],
    };
  }
}
