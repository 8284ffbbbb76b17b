import type Database from 'better-sqlite3';

/** Gives the statement for a text, which is compiled only the first time. */
export type Sql = <Row>(text: string) => Database.Statement<unknown[], Row>;

export function sqlOn(db: Database.Database): Sql {
  const statements = new Map<string, Database.Statement>();
  return <Row>(text: string) => {
    if (!statements.has(text)) statements.set(text, db.prepare(text));
    return statements.get(text) as Database.Statement<unknown[], Row>;
  };
}
