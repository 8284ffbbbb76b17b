import { join } from 'node:path';
import { bool, str } from 'envalid';
import { readEnvironment, SetupError, wholeNumber } from '../platform/environment.js';
import type { Logger } from '../platform/logger.js';
import type { Settings } from '../platform/settings.js';
import type { Authority } from '../rules/adverse-acts.js';
import { dayOf } from '../rules/calendar.js';
import { ruleBookOn, type Readings, type RuleBook } from '../rules/rule-book.js';
import { TerrainError, type LoadedTerrain } from '../terrain/open-terrain.js';
import { openWatched } from '../terrain/open-watched.js';

/** What an agency chooses where the law leaves a choice, and the terrain that it screens on. */
export class Policy {
  readonly readings: Readings;
  readonly strictProcedure: boolean;
  readonly orderAuthority: Authority;
  readonly correctionDays: number;
  readonly commonExpiryYear: number | undefined;
  readonly terrainDir: string | undefined;
  readonly terrainOptions: { cacheMb?: number; credit?: string; digestCacheFile: string };

  constructor({ env, dataDir }: Settings) {
    const values = readEnvironment(env, {
      MASK_ORIGIN: str<Readings['maskOrigin']>({ choices: ['channel', 'carrier'], default: 'channel' }),
      RANGE_RESOLUTION: str<Readings['rangeResolution']>({ choices: ['open', 'at_most', 'at_least'], default: 'open' }),
      STRICT_PROCEDURE: bool({ default: false }),
      ORDER_AUTHORITY: str<Authority>({ choices: ['minister', 'bureau'], default: 'minister' }),
      CORRECTION_DAYS: wholeNumber(1, 365)({ default: 30 }),
      COMMON_EXPIRY_YEAR: wholeNumber(2000, 2200)({ default: undefined }),
      TERRAIN_DIR: str({ default: undefined }),
      TERRAIN_CACHE_MB: wholeNumber(16, 65_536)({ default: undefined }),
      TERRAIN_CREDIT: str({ default: undefined }),
    });
    this.readings = { maskOrigin: values.MASK_ORIGIN, rangeResolution: values.RANGE_RESOLUTION };
    this.strictProcedure = values.STRICT_PROCEDURE;
    this.orderAuthority = values.ORDER_AUTHORITY;
    this.correctionDays = values.CORRECTION_DAYS;
    this.commonExpiryYear = values.COMMON_EXPIRY_YEAR;
    this.terrainDir = values.TERRAIN_DIR;
    this.terrainOptions = {
      cacheMb: values.TERRAIN_CACHE_MB,
      credit: values.TERRAIN_CREDIT,
      digestCacheFile: join(dataDir, 'terrain-digests.json'),
    };
  }

  ruleBookAt(instant: string | Date): RuleBook {
    return ruleBookOn(dayOf(instant), this.readings);
  }

  async openTerrain(logger: Logger): Promise<LoadedTerrain> {
    try {
      return await openWatched(this.terrainDir, this.terrainOptions, logger);
    } catch (error) {
      throw error instanceof TerrainError ? new SetupError(`TERRAIN_DIR: ${error.message}`, { cause: error }) : error;
    }
  }
}
