import { randomUUID } from 'node:crypto';
import type { Clock } from '../platform/clock.js';
import { conflictsOf } from '../rules/protection.js';
import type { RuleBook } from '../rules/rule-book.js';
import type { Link, ScreeningResult } from '../rules/screening-result.js';
import type { Station } from '../rules/station.js';
import type { LoadedTerrain, TerrainSummary } from '../terrain/open-terrain.js';
import type { Band } from './band.js';
import type { Policy } from './policy.js';
import { screenProposal, type Proposal } from './proposal.js';

/** A result, with all that is needed to compute it again. */
export interface Screening extends ScreeningResult {
  id: string;
  screenedAt: string;
  ledgerRevision: number;
  terrain: TerrainSummary;
}

/** Applies the pure rules to this installation's terrain and today's rule book. */
export class Surveyor {
  constructor(
    readonly terrain: LoadedTerrain,
    private readonly policy: Policy,
    private readonly clock: Clock,
  ) {}

  get ruleBook(): RuleBook {
    return this.policy.ruleBookAt(this.clock.now());
  }

  screen(proposal: Proposal, band: Band): Screening {
    const now = this.clock.now();
    return {
      id: randomUUID(),
      screenedAt: now.toISOString(),
      ledgerRevision: band.revision,
      terrain: this.terrain.summary,
      ...screenProposal(proposal, band.stations, this.terrain, this.policy.ruleBookAt(now)),
    };
  }

  conflictsOf(holder: Station, others: readonly Station[]): Link[] {
    return others.length === 0 ? [] : conflictsOf(holder, others, this.terrain, this.ruleBook);
  }
}
