import type { HeightRange, Terrain } from '../radio/terrain.js';
import type { Edition } from './edition.js';
import { UnreadableArea, type Lattice } from './layer.js';
import { LayeredTerrain } from './layered-terrain.js';
import { boundsAround, type Bounds } from './raster.js';

/** A screening stores its holes. With more than these, little of the terrain can be trusted. */
const MOST_HOLES = 50;
const WORLD: Bounds = { west: -180, south: -90, east: 180, north: 90 };

export interface GroundOptions {
  holes?: Bounds[];
  /** With this, a fault makes a hole. Without it, a fault is thrown. */
  onFault?: (fault: UnreadableArea) => void;
}

/**
 * Terrain with holes where it could not be read. A hole is unknown in every source: a coarser one may show a ridge where
 * the faulty one has a pass, and unknown terrain can cost a channel but never win one.
 */
export class Ground implements Terrain {
  protected holes: Bounds[];
  private readonly layers: LayeredTerrain;

  constructor(
    lattices: Lattice[],
    edition: Edition,
    private readonly options: GroundOptions,
  ) {
    this.layers = new LayeredTerrain(lattices, edition);
    this.holes = options.holes ?? [];
  }

  heightM(latitude: number, longitude: number): number {
    if (this.holes.length > 0 && this.hasHoleNear(latitude, longitude, 0)) return NaN;
    try {
      return this.layers.heightM(latitude, longitude);
    } catch (error) {
      this.makeHole(error);
      return NaN;
    }
  }

  rangeWithin(latitude: number, longitude: number, radiusKm: number): HeightRange | undefined {
    if (this.hasHoleNear(latitude, longitude, radiusKm)) return undefined;
    try {
      return this.layers.rangeWithin(latitude, longitude, radiusKm);
    } catch (error) {
      this.makeHole(error);
      return undefined;
    }
  }

  protected hasHoleNear(latitude: number, longitude: number, radiusKm: number): boolean {
    const near = boundsAround(latitude, longitude, radiusKm);
    return this.holes.some(
      ({ west, south, east, north }) =>
        near.east >= west && near.west <= east && near.north >= south && near.south <= north,
    );
  }

  private makeHole(error: unknown): void {
    if (!(error instanceof UnreadableArea && this.options.onFault)) throw error;
    this.holes = this.holes.length < MOST_HOLES ? [...this.holes, error.area] : [WORLD];
    this.options.onFault(error);
  }
}
