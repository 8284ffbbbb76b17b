import { Module, type DynamicModule } from '@nestjs/common';
import { ActsModule } from './acts/index.js';
import { AdoptionModule } from './adoption/index.js';
import { AdviceModule } from './advice/index.js';
import { ApplicationsModule } from './applications/index.js';
import { AvailabilityModule } from './availability/index.js';
import { CasesModule } from './cases/index.js';
import { KINDS } from './catalogue.js';
import { ChargesModule } from './charges/index.js';
import { DocumentsModule } from './documents/index.js';
import { DeskModule } from './desk/index.js';
import { IncumbentsModule } from './incumbents/index.js';
import { LicencesModule } from './licences/index.js';
import { MessagingModule } from './messaging/index.js';
import { PagesModule } from './pages/index.js';
import { PlatformModule, type Platform } from './platform/platform.module.js';
import { ProofModule } from './proof/index.js';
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
        IncumbentsModule,
        ApplicationsModule,
        ScreeningModule,
        AdviceModule,
        DocumentsModule,
        LicencesModule,
        CasesModule,
        ChargesModule,
        AdoptionModule,
        RegisterModule,
        PagesModule,
        DeskModule,
        AvailabilityModule,
        MessagingModule,
        ProofModule,
      ],
    };
  }
}
