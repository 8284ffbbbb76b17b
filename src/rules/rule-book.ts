import { EDITION_2026 } from './edition-2026.js';
import {
  DEFAULT_READINGS,
  describeReadings,
  MASK_ORIGINS,
  RANGE_RESOLUTIONS,
  type ReadingDescription,
  type Readings,
} from './readings.js';

export type { Readings };

type Edition = typeof EDITION_2026;

/** An edition of the limits under one choice of readings. Plain data, shared between callers: never mutate it. */
export interface RuleBook extends Edition {
  readings: Readings;
  readingDescriptions: ReadingDescription[];
}

/** Oldest first. */
const EDITIONS: readonly Edition[] = [EDITION_2026];

function versionOf(edition: Edition, { maskOrigin, rangeResolution }: Readings): string {
  const mask = maskOrigin === DEFAULT_READINGS.maskOrigin ? '' : `+mask-${maskOrigin}`;
  const range = rangeResolution === DEFAULT_READINGS.rangeResolution ? '' : `+range-${rangeResolution}`;
  return edition.version + mask + range;
}

const BOOKS = new Map<string, RuleBook>();
for (const edition of EDITIONS) {
  for (const maskOrigin of MASK_ORIGINS) {
    for (const rangeResolution of RANGE_RESOLUTIONS) {
      const readings = { maskOrigin, rangeResolution };
      const version = versionOf(edition, readings);
      BOOKS.set(version, { ...edition, version, readings, readingDescriptions: describeReadings(readings) });
    }
  }
}

export const ruleBookByVersion = (version: string): RuleBook | undefined => BOOKS.get(version);

/** The book that applies on a day (YYYY-MM-DD). The oldest edition also serves for the days before it. */
export function ruleBookOn(date: string, readings: Partial<Readings> = {}): RuleBook {
  const edition = EDITIONS.findLast(({ appliesFrom }) => appliesFrom <= date) ?? EDITIONS[0];
  const { maskOrigin = DEFAULT_READINGS.maskOrigin, rangeResolution = DEFAULT_READINGS.rangeResolution } = readings;
  const book = ruleBookByVersion(versionOf(edition, { maskOrigin, rangeResolution }));
  if (!book) throw new RangeError(`No rule book has the readings ${JSON.stringify(readings)}`);
  return book;
}
