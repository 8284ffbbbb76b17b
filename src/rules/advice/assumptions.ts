/** What advice takes for granted. These are the project's own figures: no rule book has them, and no decision cites them. */
export interface AdviceAssumptions {
  model: string;
  frequencyGhz: number;
  polarisation: 'horizontal';
  /** ΔN, in N-units per km. */
  refractivityLapse: number;
  /** N0, in N-units. */
  surfaceRefractivity: number;
  groundCoverM: 0;
  /** A point at 0 m is sea, one under this height coastal land, and any other inland. */
  coastalUnderM: number;
  /** The distance to the coast on a path that has no sea. */
  noCoastKm: number;
  /** The air for which the three figures of absorption by gas hold. */
  pressureHpa: number;
  temperatureC: number;
  scatterGasDbPerKm: number;
  landGasDbPerKm: number;
  /** Added in proportion to the share of the path that runs over sea. */
  seaGasExtraDbPerKm: number;
  /** A shorter path has the loss of free space. */
  freeSpaceUnderKm: number;
  /** Radars further away are left out of the links. */
  reachKm: number;
  /** A radar with more margin than this is not listed. */
  listedMarginDb: number;
}

export const ASSUMPTIONS: AdviceAssumptions = {
  model: 'ITU-R P.452-18',
  frequencyGhz: 9.75,
  polarisation: 'horizontal',
  refractivityLapse: 45,
  surfaceRefractivity: 330,
  groundCoverM: 0,
  coastalUnderM: 100,
  noCoastKm: 500,
  pressureHpa: 1013,
  temperatureC: 15,
  scatterGasDbPerKm: 0.010179,
  landGasDbPerKm: 0.013789,
  seaGasExtraDbPerKm: 0.002251,
  freeSpaceUnderKm: 1,
  reachKm: 500,
  listedMarginDb: 20,
};
