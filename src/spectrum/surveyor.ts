import { randomUUID } from 'node:crypto';
import { MessageChannel, receiveMessageOnPort, type MessagePort } from 'node:worker_threads';
import type { Clock } from '../platform/clock.js';
import { conflictsOf } from '../rules/protection.js';
import type { RuleBook } from '../rules/rule-book.js';
import type { Link, ScreeningResult } from '../rules/screening-result.js';
import type { Station } from '../rules/station.js';
import type { LoadedTerrain, TerrainSummary } from '../terrain/open-terrain.js';
import { TerrainThreads, type TerrainSource } from '../terrain/threads.js';
import type { Band } from './band.js';
import { Forecast } from './forecast.js';
import type { ForecastTask } from './forecast.worker.js';
import type { Policy } from './policy.js';
import type { Proposal, ProposalResult } from './proposal.js';
import { screenInBand } from './standing.js';

/** A result, with all that is needed to compute it again. */
export interface Screening extends ProposalResult {
  id: string;
  screenedAt: string;
  ledgerRevision: number;
  terrain: TerrainSummary;
}

/** Applies the pure rules to this installation's terrain and today's rule book. */
export class Surveyor {
  readonly terrainSource: TerrainSource;
  /** How many screenings came from the second thread. */
  forecastsUsed = 0;
  private readonly thread: TerrainThreads<ForecastTask, void>;
  private ahead: { forecast: Forecast; port: MessagePort } | undefined;

  constructor(
    readonly terrain: LoadedTerrain,
    private readonly policy: Policy,
    private readonly clock: Clock,
  ) {
    this.terrainSource = { dir: policy.terrainDir, options: policy.terrainOptions, digest: terrain.summary.digest };
    this.thread = new TerrainThreads('spectrum/forecast.worker.js', this.terrainSource, 1);
  }

  get ruleBook(): RuleBook {
    return this.policy.ruleBookAt(this.clock.now());
  }

  screen(proposal: Proposal, band: Band): Screening {
    const now = this.clock.now();
    const ruleBook = this.policy.ruleBookAt(now);
    // A forecast takes each station for a newcomer.
    const isNewcomer = band.holdsOf(proposal.stationId).length === 0;
    const foreseen = isNewcomer ? this.ahead?.forecast.resultFor(proposal, band.stations, ruleBook) : undefined;
    if (foreseen) this.forecastsUsed++;
    const { result, summary } = this.terrain.recording(
      () => foreseen ?? screenInBand(proposal, band, this.terrain, ruleBook),
    );
    return {
      id: randomUUID(),
      screenedAt: now.toISOString(),
      ledgerRevision: band.revision,
      terrain: summary,
      ...result,
    };
  }

  /** Has a second thread screen a backlog while this one stores the results. `screen` never waits for it. */
  async lookAhead(proposals: readonly Proposal[], { stations }: Band): Promise<void> {
    const backlog = { proposals, stations, ruleBook: this.ruleBook };
    const { port1: port, port2: results } = new MessageChannel();
    this.ahead?.port.close();
    this.ahead = {
      port,
      forecast: new Forecast(backlog, () => receiveMessageOnPort(port)?.message as ScreeningResult | undefined),
    };
    await this.thread.run({ backlog, results }, [results]);
  }

  async stop(): Promise<void> {
    this.ahead?.port.close();
    await this.thread.stop();
  }

  conflictsOf(holder: Station, others: readonly Station[]): Link[] {
    return others.length === 0 ? [] : conflictsOf(holder, others, this.terrain, this.ruleBook);
  }
}
