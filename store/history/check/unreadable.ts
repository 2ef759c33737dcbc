// What a check cannot read is a finding, and hides no other.
import type { Finding } from '../../../domain/history/check.js';
import { storable } from '../../../domain/input.js';
import { isUnreachable, sqlState, type Connection } from '../../database.js';
import { findCodes } from '../../ledger/account.js';

/** The transaction's state, a conflict, a privilege or the schema, or a lock: every item would fail alike. */
const NO_ROWS_FAULT = /^(25|40|42|55)/;

/** Reads items together, and if that fails, each half. One that fails alone goes to `instead`. */
export async function readInHalves<Item, Result>(
  connection: Connection,
  items: readonly Item[],
  read: (connection: Connection, items: readonly Item[]) => Promise<readonly Result[]>,
  instead: (item: Item, cause: string) => Result[] | Promise<readonly Result[]>,
): Promise<readonly Result[]> {
  const [first] = items;
  if (first === undefined) return [];
  try {
    // Inside a transaction this is a savepoint, so the snapshot outlives the error.
    return await connection.transaction((inner) => read(inner, items));
  } catch (error) {
    if (!(error instanceof Error) || isUnreachable(error) || NO_ROWS_FAULT.test(sqlState(error) ?? '')) throw error;
    if (items.length === 1) return instead(first, storable(error.message.replace(/\s+/g, ' '), 300));
    const middle = items.length >> 1;
    return [
      ...(await readInHalves(connection, items.slice(0, middle), read, instead)),
      ...(await readInHalves(connection, items.slice(middle), read, instead)),
    ];
  }
}

export function unreadable(check: Finding['check'], account: string, what: string, cause: string): Finding {
  return { check, account, subject: `unreadable ${what}`, message: `${what} cannot be checked: ${cause}` };
}

export async function codeOf(connection: Connection, id: string): Promise<string> {
  return (await findCodes(connection, [id]))[0]?.code ?? id;
}

/** For a check that cannot be divided. */
export function checkWhole(
  connection: Connection,
  check: Finding['check'],
  what: string,
  read: (connection: Connection) => Promise<Finding[]>,
): Promise<readonly Finding[]> {
  return readInHalves(connection, [what], read, (_what, cause) => [unreadable(check, '(all)', what, cause)]);
}
