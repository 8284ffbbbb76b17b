import { Module, type DynamicModule } from '@nestjs/common';
import { ApplicationsModule } from './applications/applications.module.js';
import { AvailabilityModule } from './availability/availability.module.js';
import { CasesModule } from './cases/cases.module.js';
import { LicencesModule } from './licences/licences.module.js';
import { MessagingModule } from './messaging/messaging.module.js';
import { PagesModule } from './pages/pages.module.js';
import { PlatformModule, type Platform } from './platform/platform.module.js';
import { ProofModule } from './proof/proof.module.js';
import { RegisterModule } from './register/register.module.js';
import { ScreeningModule } from './screening/screening.module.js';
import type { Policy } from './spectrum/policy.js';
import { SpectrumModule } from './spectrum/spectrum.module.js';
import type { Surveyor } from './spectrum/surveyor.js';

@Module({})
export class AppModule {
  static on(platform: Platform, policy: Policy, surveyor: Surveyor): DynamicModule {
    return {
      module: AppModule,
      imports: [
        PlatformModule.on(platform),
        SpectrumModule.on(policy, surveyor),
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
