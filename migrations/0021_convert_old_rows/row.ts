import { sql, type CommonQueryMethods } from 'slonik';

/** In a row without evidence, only this reason shows that nobody but a report has told of it. */
export const REPORTED_FIRST = "The processor's report had it before Holdbook did.";

/** Sets two JSON columns of each row: `evidence`, and one other. Amounts are stored as digits. */
export async function updateRows(
  connection: CommonQueryMethods,
  table: string,
  other: string,
  rows: readonly { id: string; evidence: object; other: object | null }[],
): Promise<void> {
  if (rows.length === 0) return;
  const json = JSON.stringify(rows, (_name, value: unknown) => (typeof value === 'bigint' ? String(value) : value));
  await connection.query(sql.unsafe`
    update ${sql.identifier(['holdbook', table])} as old set evidence = changed.evidence, ${sql.identifier([other])} = changed.other
    from json_to_recordset(${json}::json) as changed (id uuid, evidence jsonb, other jsonb) where old.id = changed.id`);
}
