import { Injectable } from '@nestjs/common';
import type { AnyKind, Duty, FileState } from '../acts/index.js';
import { accountsOf, hasRole, type Caller } from '../platform/auth/caller.js';
import { searchable } from '../platform/input/typed.js';
import { ReadModels } from '../platform/read-models/read-models.js';
import { where } from '../platform/read-models/where.js';
import type { Words } from '../platform/words.js';
import { BUREAU_OF, PARTY_OF, SITE_NAME_OF } from '../register/index.js';
import type { Day } from '../rules/calendar.js';
import type { Station } from '../rules/station.js';
import { BandLedger } from '../spectrum/index.js';
import { kinds, mayReadKind } from './addresses.js';

/** A file as a list shows it. */
export interface Listed {
  kind: AnyKind;
  id: string;
  position: number;
  siteName: string | null;
  party: string | null;
  status: string;
  standing: Words;
  state: FileState;
}

export interface Filter {
  /** Each word must be somewhere in the names and numbers of the file, or of another file of its station. */
  text?: string;
  kind?: string;
  /** The name of a kind to leave out. */
  without?: string;
  stationId?: string;
  /** Only the caller's own, although they may read more. */
  isOwn?: boolean;
  /** Only those opened before the file at this position. */
  before?: number;
}

type Row = Pick<Listed, 'id' | 'position' | 'siteName' | 'party' | 'status'> & { kind: string; state: string };

const COLUMNS = `files.kind, files.id, files.position, files.status, ${SITE_NAME_OF} AS siteName, ${PARTY_OF} AS party,
  (SELECT state FROM file_states WHERE file_states.position = files.position) AS state`;
const OWNED = 'owner IN (SELECT value FROM json_each(?))';
const MOST_TERMS = 8;

const termsOf = (text = ''): string[] => searchable(text).split(/\s+/).filter(Boolean).slice(0, MOST_TERMS);

function listed({ kind: name, state: json, ...row }: Row): Listed {
  const [kind, state] = [kinds().find((each) => each.name === name)!, JSON.parse(json) as FileState];
  return { ...row, kind, state, standing: kind.spec.standing(state) };
}

/** What the desk asks of the read models. */
@Injectable()
export class Lists {
  private readonly wordsOfStations = new WeakMap<Station, string>();

  constructor(
    private readonly models: ReadModels,
    private readonly ledger: BandLedger,
  ) {}

  /** Those that the caller may read, newest first. */
  async files(
    caller: Caller,
    { text, kind, without, stationId, isOwn, before }: Filter,
    count: number,
  ): Promise<Listed[]> {
    const readable = kinds().filter(
      (each) => mayReadKind(caller, each) && each.name === (kind ?? each.name) && each.name !== without,
    );
    const readsAll = readable.filter(({ readers }) => !isOwn && hasRole(caller, 'examiner', ...readers));
    const namesOf = (some: AnyKind[]): string => JSON.stringify(some.map(({ name }) => name));
    const accounts = JSON.stringify(accountsOf(caller));
    const terms = termsOf(text);
    const matches = terms.map(() => 'instr(words, ?)').join(' AND ');
    const clauses = where({
      '+kind IN (SELECT value FROM json_each(?)) AND status IS NOT NULL': namesOf(readable),
      ...(readsAll.length === 0
        ? { [OWNED]: accounts }
        : { [`+kind IN (SELECT value FROM json_each(?)) OR +${OWNED}`]: [namesOf(readsAll), accounts] }),
      'station_id = ?': stationId,
      'position < ?': before,
    });
    const hits = await this.models.query((sql) => {
      const positions = (condition: string, ...values: string[]): number[] =>
        sql<{ position: number }>(
          `SELECT position FROM files WHERE ${clauses.text} AND ${condition} ORDER BY position DESC LIMIT ?`,
        )
          .all(...clauses.values, ...values, count)
          .map(({ position }) => position);
      // A case has no names of its own.
      const ofStation = `site_name IS NULL AND EXISTS
        (SELECT 1 FROM files named WHERE named.station_id = files.station_id AND ${matches.replaceAll('words', 'named.words')})`;
      const found = terms.length === 0 ? positions('1') : positions(`(${matches} OR ${ofStation})`, ...terms, ...terms);
      return sql<Row>(
        `SELECT ${COLUMNS} FROM files WHERE position IN (SELECT value FROM json_each(?)) ORDER BY position DESC`,
      ).all(JSON.stringify(found));
    });
    return hits.map(listed);
  }

  /** What the caller's own files need from them, what is due first. */
  async dutiesOf(caller: Caller, today: Day, count: number): Promise<(Listed & { duty: Duty })[]> {
    const rows = await this.models.query((sql) =>
      sql<Row & { duty: string }>(`
        SELECT ${COLUMNS}, duty FROM (
          SELECT file, duty, coalesce(duties.due_on, '~') AS due FROM files JOIN duties ON file = files.position
          WHERE ${OWNED} AND NOT queued AND shown_from <= ? ORDER BY due, file LIMIT ?)
        JOIN files ON files.position = file ORDER BY due, file`).all(JSON.stringify(accountsOf(caller)), today, count),
    );
    return rows.map(({ duty, ...row }) => ({ ...listed(row), duty: JSON.parse(duty) as Duty }));
  }

  /** How much waits for examiners at each bureau that has any work. */
  queueCounts(today: Day): Promise<{ bureau: string | null; count: number }[]> {
    return this.models.query((sql) =>
      sql<{ bureau: string | null; count: number }>(`
        SELECT ${BUREAU_OF} AS bureau, count(*) AS count FROM duties JOIN files ON files.position = file
        WHERE queued AND shown_from <= ? GROUP BY 1`).all(today),
    );
  }

  /** The incumbents in service, in the order registered. */
  async incumbents(text: string | undefined, skip: number, count: number): Promise<Station[]> {
    const terms = termsOf(text);
    const { incumbents } = await this.ledger.read();
    return incumbents
      .values()
      .map(({ station }) => station)
      .filter((station) => terms.every((term) => this.wordsOf(station).includes(term)))
      .drop(skip)
      .take(count)
      .toArray();
  }

  private wordsOf(station: Station): string {
    let words = this.wordsOfStations.get(station);
    if (!words) {
      words = searchable([station.id, station.licensee, station.site.name].join('\n'));
      this.wordsOfStations.set(station, words);
    }
    return words;
  }
}
