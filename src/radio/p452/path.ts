import type { DiffractionPath } from '../diffraction.js';
import type { Zones } from './zones.js';

/** All that ITU-R P.452-18 asks of a path, from the transmitter at its start to the receiver at its end. */
export interface P452Path extends Omit<DiffractionPath, 'radiusKm' | 'seaShare'> {
  zones: Zones;
  /** φ, in degrees. */
  middleLatitude: number;
  /** dct and dcr: from each end to the coast, along the path. */
  startToCoastKm: number;
  endToCoastKm: number;
  /** Gt and Gr, towards the horizon. */
  startGainDbi: number;
  endGainDbi: number;
  /** ΔN, in N-units per km. */
  refractivityLapse: number;
  /** N0, in N-units. */
  surfaceRefractivity: number;
  /** Absorption by gas along the path, and in the drier air of the scatter volume. */
  gasDbPerKm: number;
  scatterGasDbPerKm: number;
}
