import { Injectable } from '@nestjs/common';
import type { AnyKind } from '../acts/index.js';
import { APPLICATION, type ReceiptNumbers } from '../applications/index.js';
import { idIn } from '../platform/log/aggregates.js';
import type { Projection, Sql } from '../platform/read-models/read-model-file.js';
import { ReadModels } from '../platform/read-models/read-models.js';
import { StoreUnavailableError } from '../platform/store/event-store.js';
import { dayOf } from '../rules/calendar.js';

/**
 * Counts each kind's files in the order in which the log opened them, from 1 in each year. Every instance reads one
 * order, so none need ask another, and nothing is appended. Numbers are in people's hands: what is counted must never
 * change, which is why it depends on no event's type or data.
 */
export function fileNumbersProjection(kinds: readonly AnyKind[]): Projection {
  return {
    version: 1,
    schema: `
      CREATE TABLE file_numbers (
        kind TEXT, id TEXT, year TEXT, serial INTEGER, PRIMARY KEY (kind, id), UNIQUE (kind, year, serial)
      ) WITHOUT ROWID`,

    apply([first], sql) {
      const kind = first.revision === 1 && kinds.find((each) => idIn(each, first) !== undefined);
      if (!kind) return;
      sql(`
        INSERT INTO file_numbers VALUES (:kind, :id, :year,
          1 + coalesce((SELECT max(serial) FROM file_numbers WHERE kind = :kind AND year = :year), 0))`).run({
        kind: kind.name,
        id: idIn(kind, first),
        year: dayOf(first.metadata.occurredAt).slice(0, 4),
      });
    },
  };
}

function fileNumberIn(kind: { name: string }, id: string, sql: Sql): string | undefined {
  return sql<{ number: string }>(
    `SELECT printf('%s-%04d', year, serial) AS number FROM file_numbers WHERE kind = ? AND id = ?`,
  ).get(kind.name, id)?.number;
}

/** 受付番号, as 2026-0012. A licence shares its id with its application, and so is found by it too. */
export const receiptNumberIn = (id: string, sql: Sql): string | undefined => fileNumberIn(APPLICATION, id, sql);

@Injectable()
export class FileNumbers implements ReceiptNumbers {
  constructor(private readonly readModels: ReadModels) {}

  /** Undefined if this instance has seen no such file. */
  async find(kind: AnyKind, id: string): Promise<string | undefined> {
    const find = (sql: Sql): string | undefined => fileNumberIn(kind, id, sql);
    // A number never changes, so one that is already there spares waiting for the latest events.
    return (await this.readModels.query(find, 0)) ?? this.readModels.query(find);
  }

  /** Of a file that this instance has read. */
  async ofFile(kind: AnyKind, id: string): Promise<string> {
    const number = await this.find(kind, id);
    if (!number) throw new StoreUnavailableError(`The read models have not reached the ${kind.name} ${id}`);
    return number;
  }

  async of(applicationId: string): Promise<string | null> {
    try {
      return await this.ofFile(APPLICATION, applicationId);
    } catch (error) {
      // An application is read from its own stream, which a full disk does not prevent.
      if (error instanceof StoreUnavailableError) return null;
      throw error;
    }
  }
}
