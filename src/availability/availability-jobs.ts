import { randomUUID } from 'node:crypto';
import { availableParallelism } from 'node:os';
import { Injectable, type OnModuleDestroy } from '@nestjs/common';
import type { Caller } from '../platform/auth/caller.js';
import { Clock } from '../platform/clock.js';
import { readEnvironment, wholeNumber } from '../platform/environment.js';
import { Logger } from '../platform/logger.js';
import { conflict, Problem } from '../platform/problem.js';
import { Settings } from '../platform/settings.js';
import { t } from '../platform/words.js';
import { BandLedger, Surveyor } from '../spectrum/index.js';
import { TerrainThreads } from '../terrain/threads.js';
import type { AvailabilityMap, Job } from './availability-map.js';
import { surveyOn } from './batches.js';
import { emptyCells, type Cells, type Survey } from './cells.js';
import type { AvailabilityRequestDto } from './dtos.js';
import { cellCount, gridOver } from './grid.js';
import type { Batch } from './worker.js';

export const JOB_LIMITS = { runningPerCaller: 2, running: 8, keptPerCaller: 10, kept: 100, keptMinutes: 15 } as const;

const isRunning = ({ state }: Job): boolean => state.status === 'running';

/** The maps that this instance is computing or still keeps. They are no legal act, so none enters the log. */
@Injectable()
export class AvailabilityJobs implements OnModuleDestroy {
  private readonly jobs = new Map<string, Job>();
  private readonly threads: TerrainThreads<Batch, Cells>;
  private stopping = false;

  constructor(
    private readonly ledger: BandLedger,
    private readonly surveyor: Surveyor,
    private readonly clock: Clock,
    private readonly logger: Logger,
    settings: Settings,
  ) {
    const { AVAILABILITY_THREADS } = readEnvironment(settings.env, {
      AVAILABILITY_THREADS: wholeNumber(1, 64)({ default: Math.min(availableParallelism(), 4) }),
    });
    this.threads = new TerrainThreads('availability/worker.js', surveyor.terrainSource, AVAILABILITY_THREADS);
  }

  async start({ area, cellKm, ...equipment }: AvailabilityRequestDto, { subject: owner }: Caller): Promise<Job> {
    const { stations, revision: ledgerRevision } = await this.ledger.read();
    this.makeRoomFor(owner);
    const { ruleBook, terrain } = this.surveyor;
    const grid = gridOver(area, cellKm);
    const cells = cellCount(grid);
    const basis = { grid, ruleBook: ruleBook.version, ledgerRevision, terrain: terrain.summary };
    const job: Job = {
      owner,
      state: { id: randomUUID(), status: 'running', cells, cellsDone: 0, ...basis, expiresAt: null },
      unknownGroundM: equipment.unknownGroundM,
      cells: emptyCells(cells),
      ended: new AbortController(),
    };
    this.jobs.set(job.state.id, job);
    void this.compute(job, { ...equipment, grid, stations, ruleBook });
    return job;
  }

  get(id: string, { subject }: Caller): Job {
    this.dropExpired();
    const job = this.jobs.get(id);
    if (job?.owner === subject) return job;
    const { keptMinutes } = JOB_LIMITS;
    throw new Problem(
      404,
      t(
        `該当する空きチャンネル図（${id}）はありません。空きチャンネル図は、作成したサーバーに${keptMinutes}分間だけ保存されます。`,
        `There is no availability map ${id}. A map is kept for ${keptMinutes} minutes, by the instance that made it.`,
      ),
    );
  }

  cancel(job: Job): void {
    this.end(job, 'cancelled');
    const { status } = job.state;
    if (status === 'cancelled') return;
    throw conflict(
      t(
        `空きチャンネル図の計算は既に${status === 'done' ? '完了' : '失敗'}しているため、中止できません。`,
        `The map has ended already: it is ${status}.`,
      ),
    );
  }

  async onModuleDestroy(): Promise<void> {
    this.stopping = true;
    for (const job of this.jobs.values()) this.end(job, 'cancelled');
    await this.threads.stop();
  }

  private async compute(job: Job, survey: Survey): Promise<void> {
    try {
      await surveyOn(this.threads, survey, job.ended.signal, (first, { ranks, heightsM }) => {
        if (!isRunning(job)) return;
        job.cells.ranks.set(ranks, first);
        job.cells.heightsM.set(heightsM, first);
        job.state.cellsDone += ranks.length;
      });
      this.end(job, 'done');
    } catch (err) {
      if (!isRunning(job)) return;
      this.logger.error({ err, availabilityMap: job.state.id }, 'An availability map failed');
      job.state.detail = "The map could not be computed. The service's log has the cause, under this id.";
      this.end(job, 'failed');
    }
  }

  private end(job: Job, status: AvailabilityMap['status']): void {
    if (!isRunning(job)) return;
    job.state.status = status;
    job.state.expiresAt = new Date(this.clock.now().getTime() + JOB_LIMITS.keptMinutes * 60_000).toISOString();
    job.ended.abort();
  }

  /** A caller's own oldest map gives way to its new one. Nobody loses a map to another caller. */
  private makeRoomFor(owner: string): void {
    if (this.stopping) throw new Problem(503, t('サービスを停止しているところです。', 'The service is stopping.'));
    this.dropExpired();
    const all = [...this.jobs.values()];
    const own = all.filter((job) => job.owner === owner);
    const { runningPerCaller, running, keptPerCaller, kept } = JOB_LIMITS;
    if (own.filter(isRunning).length >= runningPerCaller)
      throw new Problem(
        429,
        t(
          `同時に計算できる空きチャンネル図は1人${runningPerCaller}件までです。終わるのを待つか、中止してください。`,
          `A caller may have ${runningPerCaller} maps running. Wait for one, or cancel it.`,
        ),
      );
    if (all.filter(isRunning).length >= running)
      throw new Problem(
        429,
        t(
          `既に${running}件の空きチャンネル図を計算しています。しばらくしてからやり直してください。`,
          `${running} maps are being computed already. Try again shortly.`,
        ),
      );
    if (own.length < keptPerCaller && all.length < kept) return;
    const oldest = own.find((job) => !isRunning(job));
    if (!oldest)
      throw new Problem(
        429,
        t(
          `既に${kept}件の空きチャンネル図を保存しています。数分後にやり直してください。`,
          `${kept} maps are being kept already. Try again in a few minutes.`,
        ),
      );
    this.jobs.delete(oldest.state.id);
  }

  private dropExpired(): void {
    const now = this.clock.now().toISOString();
    for (const [id, { state }] of this.jobs) if (state.expiresAt && state.expiresAt <= now) this.jobs.delete(id);
  }
}
