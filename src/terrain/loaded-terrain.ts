import type { Terrain } from '../radio/terrain.js';
import { CURRENT_EDITION, editionNumbered, type Edition } from './edition.js';
import { Ground, type GroundOptions } from './ground.js';
import type { HeightCache } from './height-cache.js';
import type { Lattice } from './layer.js';
import type { Bounds } from './raster.js';

export interface TerrainSummary {
  /** SHA-256 over the content and place of every elevation file, or `none`. */
  digest: string;
  files: number;
  credits: string[];
  /** The way in which the files were read; 1 when left out. */
  edition?: number;
  /** Areas that were taken as unknown, because their files could not be read. */
  unreadable?: Bounds[];
}

/** How long a hole stays before its files are tried again. A screening always tries them. */
const HOLE_LIFE_MS = 10_000;

/** What a folder holds under one edition. */
export interface Contents {
  summary: TerrainSummary;
  lattices: Lattice[];
}

export const NOTHING: Contents = { summary: { digest: 'none', files: 0, credits: [] }, lattices: [] };

/** The terrain of an installation, which can also stand as an earlier screening saw it. */
export class LoadedTerrain extends Ground {
  readonly summary: TerrainSummary;
  private readonly earlier = new Map<Edition, Promise<Contents>>();
  private isRecording = false;
  private holesSinceMs: number | undefined;

  constructor(
    private readonly contents: Contents,
    private readonly cache: HeightCache,
    private readonly reread: (edition: Edition) => Promise<Contents>,
    private readonly listeners: GroundOptions,
  ) {
    super(contents.lattices, CURRENT_EDITION, listeners);
    this.summary = contents.summary;
  }

  get cachedBytes(): number {
    return this.cache.calculatedSize;
  }

  /** Does synchronous `work` on this terrain, and gives the summary from which `asRecorded` repeats every answer. */
  recording<T>(work: () => T): { result: T; summary: TerrainSummary } {
    this.forgetHoles();
    this.isRecording = true;
    try {
      // A fault met halfway would leave some answers from before its hole and some from after.
      for (;;) {
        const { holes } = this;
        const result = work();
        if (this.holes === holes)
          return { result, summary: { ...this.summary, ...(holes.length > 0 && { unreadable: holes }) } };
      }
    } finally {
      this.isRecording = false;
    }
  }

  /** Undefined if these are not the files that it names. */
  async asRecorded({ digest, edition: number, unreadable: holes }: TerrainSummary): Promise<Terrain | undefined> {
    const edition = editionNumbered(number);
    if (!edition) return undefined;
    let { contents } = this;
    if (digest !== this.summary.digest && edition !== CURRENT_EDITION) {
      // An earlier edition may have chosen other files from the same folder.
      if (!this.earlier.has(edition))
        this.earlier.set(
          edition,
          this.reread(edition).catch(() => NOTHING),
        );
      contents = await this.earlier.get(edition)!;
    }
    if (digest !== contents.summary.digest) return undefined;
    return new Ground(contents.lattices, edition, { holes, onFault: this.listeners.onFault });
  }

  protected override hasHoleNear(latitude: number, longitude: number, radiusKm: number): boolean {
    if (this.holes.length > 0 && !this.isRecording) {
      this.holesSinceMs ??= performance.now();
      if (performance.now() - this.holesSinceMs > HOLE_LIFE_MS) this.forgetHoles();
    }
    return super.hasHoleNear(latitude, longitude, radiusKm);
  }

  private forgetHoles(): void {
    this.holes = [];
    this.holesSinceMs = undefined;
  }
}
