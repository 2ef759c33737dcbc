// Gives the first release's payments and payouts the evidence that later releases keep. It posts nothing.
// Like a migration in SQL, it is written against the tables as the migration before it left them, and uses none of the
// rules, so that it does the same in every later release. Each part leaves alone what is already converted.
import { sql, type CommonQueryMethods } from 'slonik';
import { z } from 'zod';
import { convertDisputes } from './dispute.js';
import { convertHolds } from './hold.js';
import { convertParts } from './part.js';
import { convertPayouts } from './payout.js';
import { addStaleLines } from './stale.js';

const PAYMENTS_IN_A_TRANSACTION = 250;

/** Converts the payments that follow the id `after`. Returns the last id that it reached, or nothing once all is done. */
export async function convertOldRows(connection: CommonQueryMethods, after = ''): Promise<string | undefined> {
  // Every lookup here has an index, and a restored copy has no statistics that would say so.
  await connection.query(sql.unsafe`select set_config('enable_seqscan', 'off', true), set_config('jit', 'off', true)`);
  // Payouts come first, because their conversion may refuse. The first call shares its transaction with the migration that
  // stops older releases, so a refusal undoes that too, and they keep running.
  if (after === '') await convertPayouts(connection);
  const ids = await connection.anyFirst(sql.type(z.object({ id: z.string() }))`
    select id from holdbook.authorizations where id > ${after} order by id limit ${PAYMENTS_IN_A_TRANSACTION}`);
  if (ids.length === 0) {
    await addStaleLines(connection);
    await connection.query(sql.unsafe`set local enable_seqscan to default`);
    return undefined;
  }
  await convertParts(connection, 'captures', ids);
  await convertParts(connection, 'refunds', ids);
  await convertDisputes(connection, ids);
  await convertHolds(connection, ids);
  return ids.at(-1);
}
