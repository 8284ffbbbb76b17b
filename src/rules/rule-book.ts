import { FIRST_EDITION, SECOND_EDITION } from './editions.js';
import {
  DEFAULT_READINGS,
  describeReadings,
  MASK_ORIGINS,
  RANGE_RESOLUTIONS,
  type ReadingDescription,
  type Readings,
} from './readings.js';

export type { Readings };

type Edition = typeof FIRST_EDITION | typeof SECOND_EDITION;

/** An edition of the limits under one choice of readings. Plain data, shared between callers: never mutate it. */
export type RuleBook = Edition & { readings: Readings; readingDescriptions: ReadingDescription[] };

/** A book that a new act can be judged by. The first edition serves only to recompute what it once decided. */
export type CurrentRuleBook = Exclude<RuleBook, { edition: 1 }>;

/** Oldest first. */
const EDITIONS: readonly Edition[] = [FIRST_EDITION, SECOND_EDITION];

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
      BOOKS.set(version, {
        ...edition,
        version,
        readings,
        readingDescriptions: describeReadings(readings, edition.edition),
      });
    }
  }
}

export const ruleBookByVersion = (version: string): RuleBook | undefined => BOOKS.get(version);

/** The book that applies on a day (YYYY-MM-DD). The oldest that is still in use also serves for the days before it. */
export function ruleBookOn(date: string, readings: Partial<Readings> = {}): CurrentRuleBook {
  const edition = EDITIONS.findLast(({ appliesFrom }) => appliesFrom <= date) ?? SECOND_EDITION;
  const { maskOrigin = DEFAULT_READINGS.maskOrigin, rangeResolution = DEFAULT_READINGS.rangeResolution } = readings;
  const book = ruleBookByVersion(versionOf(edition, { maskOrigin, rangeResolution }));
  if (!book || book.edition === 1) throw new RangeError(`No rule book has the readings ${JSON.stringify(readings)}`);
  return book;
}
