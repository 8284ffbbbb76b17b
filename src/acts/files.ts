import { Injectable } from '@nestjs/common';
import { accountsOf, hasRole, type Caller } from '../platform/auth/caller.js';
import { Clock } from '../platform/clock.js';
import { pageOf, type Page, type PageQuery } from '../platform/http/paging.js';
import { Aggregates, streamOf } from '../platform/log/aggregates.js';
import { EventLog } from '../platform/log/event-log.js';
import { historyOf, type History } from '../platform/log/feed.js';
import { Logger } from '../platform/logger.js';
import { isFaultOfFile } from '../platform/read-models/read-model-file.js';
import { ReadModels } from '../platform/read-models/read-models.js';
import { where } from '../platform/read-models/where.js';
import { ParkedWork, type ParkedJob } from '../platform/work/parked-work.js';
import { dayOf, type Day } from '../rules/calendar.js';
import type { AnyKind, FileKind, FileState } from './file-kind.js';
import { outlookOf } from './possible.js';
import { Services } from './scene.js';

export interface FileFilter {
  status?: string | string[];
  stationId?: string;
  /** One of the `keys` of its index. */
  key?: string;
}

const STATES = 'files JOIN file_states USING (position)';

function clausesOf(kind: AnyKind, { status, stationId, key }: FileFilter): Parameters<typeof where>[0] {
  return {
    // The plus keeps SQLite on the station's index, where there is a station to go by.
    [stationId === undefined ? 'kind = ?' : '+kind = ?']: kind.name,
    'status IN (SELECT value FROM json_each(?))': status && JSON.stringify([status].flat()),
    'station_id = ?': stationId,
    'instr(keys, ?)': key && `\n${key}\n`,
  };
}

/** Reads files of any kind: one from its stream, many from the read models, where each is `slim`. */
@Injectable()
export class Files {
  constructor(
    private readonly aggregates: Aggregates,
    private readonly log: EventLog,
    private readonly readModels: ReadModels,
    private readonly clock: Clock,
    private readonly logger: Logger,
    private readonly services: Services,
    parked: ParkedWork,
  ) {
    parked.alsoList(() => this.setAside());
  }

  get today(): Day {
    return dayOf(this.clock.now());
  }

  async view<State extends FileState, Published, View>(
    kind: FileKind<State, Published, View>,
    state: State,
    caller: Caller,
  ): Promise<View> {
    return kind.spec.view(state, outlookOf(kind, state, { caller, today: this.today }), this.services);
  }

  async read<State extends FileState, Published, View>(
    kind: FileKind<State, Published, View>,
    id: string,
    caller: Caller,
  ): Promise<View> {
    return this.view(kind, await this.aggregates.get(kind, id, caller), caller);
  }

  async history(kind: AnyKind, id: string, caller: Caller): Promise<History> {
    await this.aggregates.get(kind, id, caller);
    return historyOf(await this.log.readStream(streamOf(kind, id)));
  }

  /** A page of those that the caller may read, each through `show`. One that cannot be shown costs no other. */
  async page<State extends FileState, Published, Item>(
    kind: FileKind<State, Published>,
    query: PageQuery & FileFilter,
    caller: Caller,
    show: (state: State) => Item | Promise<Item>,
    orderBy: 'position' | 'id' = 'position',
  ): Promise<Page<Item>> {
    const owners = hasRole(caller, 'examiner', ...kind.readers) ? undefined : JSON.stringify(accountsOf(caller));
    const { items, nextCursor } = await pageOf<string | number, State>(
      query,
      orderBy === 'id' ? '' : 0,
      (after, count) => {
        const { text, values } = where({
          ...clausesOf(kind, query),
          [`${orderBy} > ?`]: after,
          'owner IN (SELECT value FROM json_each(?))': owners,
        });
        return this.readModels.query((sql) =>
          sql<{ key: string | number; json: string }>(
            `SELECT ${orderBy} AS key, state AS json FROM ${STATES} WHERE ${text} ORDER BY ${orderBy} LIMIT ?`,
          ).all(...values, count),
        );
      },
    );
    const shown: Item[] = [];
    for (const state of items) {
      try {
        shown.push(await show(state));
      } catch (err) {
        if (!isFaultOfFile(err)) throw err;
        this.logger.error({ err, kind: kind.name, id: state.id }, 'A file cannot be shown');
      }
    }
    return { items: shown, nextCursor };
  }

  /** Every match, oldest first, as far as this instance has seen. */
  matching<State extends FileState, Published>(
    kind: FileKind<State, Published>,
    filter: FileFilter,
    position?: number,
  ): Promise<State[]> {
    const { text, values } = where(clausesOf(kind, filter));
    return this.readModels.query(
      (sql) =>
        sql<{ state: string }>(`SELECT state FROM ${STATES} WHERE ${text} ORDER BY position`)
          .all(...values)
          .map(({ state }) => JSON.parse(state) as State),
      position,
    );
  }

  /** The same at the very end of the log, whichever instance wrote it: for what a decision rests on. */
  async latest<State extends FileState, Published>(
    kind: FileKind<State, Published>,
    filter: FileFilter,
  ): Promise<State[]> {
    return this.matching(kind, filter, await this.log.store.headPosition());
  }

  /** The keys that several files have, of a kind that gives each file one. */
  sharedKeys(kind: AnyKind): Promise<string[]> {
    return this.readModels.query((sql) =>
      sql<{ key: string }>(
        `SELECT trim(keys, char(10)) AS key FROM files WHERE kind = ? GROUP BY keys HAVING count(*) > 1 AND key <> ''`,
      )
        .all(kind.name)
        .map(({ key }) => key),
    );
  }

  /** Those with a timer that has fallen due. */
  due(): Promise<{ kind: string; id: string }[]> {
    return this.readModels.query((sql) =>
      sql<{ kind: string; id: string }>('SELECT kind, id FROM files WHERE due_on <= ? ORDER BY due_on').all(this.today),
    );
  }

  private async setAside(): Promise<ParkedJob[]> {
    if (!this.readModels.caughtUp) return [];
    return this.readModels.query((sql) =>
      sql<ParkedJob>(`
        SELECT 'projection' AS saga, kind || '-' || id AS id, substr(cause, 1, 200) AS cause, 1 AS failures,
          at AS parkedAt, at AS nextAttemptAt FROM set_aside`).all(),
    );
  }
}
