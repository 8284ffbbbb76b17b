import type Database from 'better-sqlite3';

/** Gives the statement for a text, which is compiled only the first time. */
export type Sql = <Row>(text: string) => Database.Statement<unknown[], Row>;

/**
 * SQLite compiles a statement again on every run if its planner has looked at a bound value, which takes ten times as
 * long as a look-up. A unary plus changes no value, and hides it from the planner.
 */
const plannedOnce = (text: string): string => text.replace(/(?<=[=<>] |LIMIT )(\?|[:@]\w+)/g, '+$1');

export function sqlOn(db: Database.Database): Sql {
  const statements = new Map<string, Database.Statement>();
  return <Row>(text: string) => {
    if (!statements.has(text)) statements.set(text, db.prepare(plannedOnce(text)));
    return statements.get(text) as Database.Statement<unknown[], Row>;
  };
}
