import { PageQuery } from '../platform/http/paging.js';
import { Day, Instant, Num, OneOf, OneOfList, Text } from '../platform/input/fields.js';
import type { Draft } from '../platform/input/parse.js';
import type { Fault } from '../platform/problem.js';
import { BUREAUS, PREFECTURES } from '../rules/bureaus.js';
import { STATION_CLASSES } from '../rules/station.js';
import { STATION_STATUSES } from './entry.js';
import { EXPORT_FORMATS, type ExportFormat } from './files/export.js';

const optional = true;
const AS_OF = { optional, description: 'The register as it stood at this instant' };

/** The public cannot filter by what is withheld from it: the answers would give it away. */
export class PublicStationsQuery extends PageQuery {
  @OneOf(STATION_CLASSES, { optional }) class?: string;
  @Num({ optional, integer: true, min: 1, max: 19 }) channel?: number;
  @OneOf(PREFECTURES, { optional }) prefecture?: string;
  @OneOf(BUREAUS.flatMap(({ code, name }) => [name, code]), { optional, description: 'By name or by letter' })
  bureau?: string;
}

export class StationsQuery extends PublicStationsQuery {
  @OneOfList([...STATION_STATUSES, 'all'], { optional, description: 'Those that hold a frequency when left out' })
  status?: string[];
  @OneOf(['incumbent', 'granted'], { optional }) origin?: string;
  @Text({ optional, description: 'Any part of the name' }) licensee?: string;
  @Day({ optional, description: 'Expires on or after this day' }) expiresFrom?: string;
  @Day({ optional, description: 'Expires on or before this day' }) expiresTo?: string;
  @Num({ optional, min: -90, max: 90 }) latitude?: number;
  @Num({ optional, min: -180, max: 180 }) longitude?: number;
  @Num({ optional, min: 0, max: 20_000, description: 'Within this distance of `latitude`, `longitude`' })
  radiusKm?: number;
  @Instant(AS_OF) asOf?: string;

  static *check(query: Draft<StationsQuery>): Iterable<Fault> {
    const missing = (['latitude', 'longitude', 'radiusKm'] as const).filter((name) => query[name] === undefined);
    if (missing.length === 3) return;
    for (const name of missing) yield { pointer: `/${name}`, detail: 'is needed too, for a search by distance' };
  }
}

export class ExportQuery extends StationsQuery {
  @OneOf(EXPORT_FORMATS, { default: 'csv' }) format!: ExportFormat;
}

export class StationQuery {
  @Instant(AS_OF) asOf?: string;
}
