type Value = string | number;

/** Joins the clauses whose value is given. Values are only ever bound, never written into the SQL. */
export function where(clauses: Record<string, Value | Value[] | undefined>): { text: string; values: Value[] } {
  const given = Object.entries(clauses).filter((entry): entry is [string, Value | Value[]] => entry[1] !== undefined);
  return { text: given.map(([clause]) => `(${clause})`).join(' AND '), values: given.flatMap(([, value]) => value) };
}
