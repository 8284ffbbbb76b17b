import { Injectable } from '@nestjs/common';
import { LRUCache } from 'lru-cache';
import { pageOf, type Page } from '../platform/http/paging.js';
import { searchable } from '../platform/input/typed.js';
import type { Sql } from '../platform/read-models/read-model-file.js';
import { ReadModels } from '../platform/read-models/read-models.js';
import { where } from '../platform/read-models/where.js';
import { EARTH_RADIUS_KM } from '../radio/geodesy.js';
import { bureauNamed, type StationsQuery } from './dtos.js';
import { STATION_STATUSES, type RegisterEntry } from './entry.js';
import { FOREVER } from './register.projection.js';

export type StationPage = Page<RegisterEntry>;

/** An entry as stored JSON, which a reader can be sent as it is, and the revision that is its ETag. */
interface Version {
  entry: string;
  revision: number;
}

const VERSIONS = 'SELECT entry, revision FROM stations WHERE id = ?';

/** The haversine, bound to latitude, latitude, longitude and the radius in km. */
const WITHIN_RADIUS = `2 * ${EARTH_RADIUS_KM} * asin(min(1, sqrt(
  pow(sin(radians(latitude - ?) / 2), 2) +
  cos(radians(latitude)) * cos(radians(?)) * pow(sin(radians(longitude - ?) / 2), 2)))) <= ?`;

@Injectable()
export class Register {
  /** Present versions, good for as long as the read models are the same file at the same position. */
  private readonly lately = new LRUCache<string, { version: Version; sql: Sql; position: number }>({ max: 2000 });

  constructor(private readonly readModels: ReadModels) {}

  find(id: string, asOf?: string): Promise<Version | undefined> {
    return this.readModels.query((sql) => {
      if (asOf) return sql<Version>(`${VERSIONS} AND valid_from <= ? AND valid_to > ?`).get(id, asOf, asOf);
      const { position } = this.readModels;
      const known = this.lately.get(id);
      if (known?.sql === sql && known.position === position) return known.version;
      const version = sql<Version>(`${VERSIONS} AND valid_to = ?`).get(id, FOREVER);
      if (version) this.lately.set(id, { version, sql, position });
      return version;
    });
  }

  /** In the order of ids. */
  search(query: StationsQuery): Promise<StationPage> {
    return pageOf<string, RegisterEntry>(query, '', (after, count) => this.rows(query, after, count));
  }

  /** Every match, a page in memory at a time, as the register stood when the first was read. */
  async *all(query: StationsQuery): AsyncGenerator<RegisterEntry> {
    const position = await this.readModels.query(() => this.readModels.position);
    for (let after = ''; ;) {
      const rows = await this.rows(query, after, 500, query.asOf ? undefined : position);
      for (const { json } of rows) yield JSON.parse(json) as RegisterEntry;
      if (rows.length === 0) return;
      after = rows.at(-1)!.key;
    }
  }

  /** The entries that the event at `position` added or changed, as they were right after it. */
  changedAt(position: number): Promise<RegisterEntry[]> {
    return this.readModels.query(
      (sql) =>
        sql<{ entry: string }>('SELECT entry FROM stations WHERE position = ? ORDER BY rowid')
          .all(position)
          .map(({ entry }) => JSON.parse(entry) as RegisterEntry),
      position,
    );
  }

  private rows(
    query: StationsQuery,
    after: string,
    count: number,
    position?: number,
  ): Promise<{ key: string; json: string }[]> {
    const { asOf, status, latitude, longitude, radiusKm } = query;
    const { text, values } = where({
      'id > ?': after,
      'valid_to = ?': asOf || position !== undefined ? undefined : FOREVER,
      'valid_from <= ? AND valid_to > ?': asOf && [asOf, asOf],
      'rowid = (SELECT max(rowid) FROM stations v WHERE v.id = stations.id AND +v.position <= ?)': position,
      'status IN (SELECT value FROM json_each(?))':
        status && JSON.stringify(status.includes('all') ? STATION_STATUSES : status),
      'holds = ?': status ? undefined : 1,
      'origin = ?': query.origin,
      'class = ?': query.class,
      'channel = ?': query.channel,
      'instr(licensee, ?)': query.licensee && searchable(query.licensee),
      'prefecture = ?': query.prefecture,
      'bureau = ?': bureauNamed(query.bureau),
      'expires_on >= ?': query.expiresFrom,
      'expires_on <= ?': query.expiresTo,
      [WITHIN_RADIUS]: radiusKm === undefined ? undefined : [latitude!, latitude!, longitude!, radiusKm],
    });
    return this.readModels.query((sql) =>
      sql<{ key: string; json: string }>(
        `SELECT id AS key, entry AS json FROM stations WHERE ${text} ORDER BY id LIMIT ?`,
      ).all(...values, count),
    );
  }
}
