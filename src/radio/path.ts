import { bullingtonDb, type Ray } from './bullington.js';
import { deltaBullington } from './diffraction.js';
import { arcKm, EARTH_RADIUS_KM } from './geodesy.js';
import { seaLevelFloorDb } from './horizon.js';
import { profileBetween, type TerrainKnown } from './profile.js';
import type { Propagation, Terminal } from './terminal.js';
import type { Terrain } from './terrain.js';
import { rangeLossDb } from './units.js';

export interface Shielding {
  lossDb: number;
  terrain: TerrainKnown;
}

/** Ever denser samples of a profile, tried in turn before the whole of it. */
const STRIDES = [160, 32, 6];

/** Far more than rounding can put between a floor and the loss that it bounds. */
export const ROUNDING_DB = 1e-6;

/**
 * The way between two antennas. Its shielding is costly, so it is worked out only as far as a question needs.
 *
 * Why a floor is safe: the shielding is the Bullington loss of the profile plus a term that is never negative. That
 * loss rises with maxima taken over the profile's inner points, so leaving points out or lowering them can only lessen
 * it. Every floor here is the Bullington loss of some of those very points, at their height or at 0 m, which none is under.
 */
export class Path {
  readonly distanceKm: number;
  /** The part of the free-space loss that depends on the slant range. */
  readonly rangeLossDb: number;
  private readonly ray: Ray;
  private floorDb: number;
  private stridesTried = 0;
  private exact: Shielding | undefined = undefined;

  constructor(
    private readonly from: Terminal,
    private readonly to: Terminal,
    private readonly terrain: Terrain,
    private readonly model: Propagation,
  ) {
    this.distanceKm = arcKm(from, to);
    const slantM = Math.sqrt((1000 * this.distanceKm) ** 2 + (from.altitudeM - to.altitudeM) ** 2);
    this.rangeLossDb = rangeLossDb(Math.max(slantM, model.shortestRangeM));
    this.ray = {
      lengthKm: this.distanceKm,
      startM: from.altitudeM,
      endM: to.altitudeM,
      radiusKm: model.kFactor * EARTH_RADIUS_KM,
      frequencyGhz: model.frequencyMhz / 1000,
    };
    this.floorDb = this.distanceKm < model.shieldedFromKm ? 0 : seaLevelFloorDb(this.ray, from.horizonKm, to.horizonKm);
  }

  /** The floor of the shielding as far as it is known. Reads no terrain. */
  get leastShieldingDb(): number {
    return this.floorDb;
  }

  /** Whether what is known so far proves more shielding than this. Reads no terrain. */
  knownToExceed(lossDb: number): boolean {
    return this.floorDb > lossDb + ROUNDING_DB;
  }

  /** Whether samples of the profile prove more shielding than this. False leaves the question open. */
  provenToExceed(lossDb: number): boolean {
    while (!this.knownToExceed(lossDb)) {
      if (this.exact || this.stridesTried === STRIDES.length || this.distanceKm < this.model.shieldedFromKm)
        return false;
      const sample = profileBetween(this.from, this.to, this.terrain, this.model, STRIDES[this.stridesTried++]);
      this.floorDb = Math.max(this.floorDb, bullingtonDb(this.ray, sample.distancesKm, sample.heightsM));
    }
    return true;
  }

  shielding(): Shielding {
    this.exact ??= this.profiled();
    this.floorDb = this.exact.lossDb;
    return this.exact;
  }

  private profiled(): Shielding {
    const { distancesKm, heightsM, terrain } = profileBetween(this.from, this.to, this.terrain, this.model);
    if (this.distanceKm < this.model.shieldedFromKm) return { lossDb: 0, terrain };
    // The smooth-sphere term is large over flat ground. Granting it on unknown terrain could win a channel unsafely.
    if (terrain !== 'full') return { lossDb: bullingtonDb(this.ray, distancesKm, heightsM), terrain };
    const { lossDb } = deltaBullington({
      distancesKm,
      heightsM,
      startHeightM: this.from.antennaHeightM,
      endHeightM: this.to.antennaHeightM,
      frequencyGhz: this.ray.frequencyGhz,
      radiusKm: this.ray.radiusKm,
      polarisation: 'horizontal',
      seaShare: 0,
    });
    return { lossDb, terrain };
  }
}
