/**
 * A way to read a folder of terrain. A screening records its edition beside the digest, and is recomputed under it.
 * A change that alters a height which could be read before needs a new edition; reading what was refused does not.
 */
export interface Edition {
  number: number;
  /** Archives and GML are read, companion layers are left out, and GSI's surveys are ranked. */
  asDownloaded: boolean;
  /** No data is sea only where no coarser source has a height. */
  noDataFallsThrough: boolean;
}

const EDITIONS: Edition[] = [
  { number: 1, asDownloaded: false, noDataFallsThrough: false },
  { number: 2, asDownloaded: true, noDataFallsThrough: true },
];

export const CURRENT_EDITION = EDITIONS.at(-1)!;

/** Screenings under the first edition did not name it. */
export const editionNumbered = (number = 1): Edition | undefined => EDITIONS.find((each) => each.number === number);
