// A user may have made `refunding:<CCY>` before that code was reserved. That account stays the user's.
import { sql } from 'slonik';
import { z } from 'zod';
import { codes } from '../../domain/ledger/account.js';
import type { Journal } from '../../domain/ledger/journal.js';
import type { Connection } from '../database.js';
import { arrayOf } from '../row.js';
import type { Plan } from './posting.js';

/** Gives a function that moves the reservations in a plan from any such account to Holdbook's spare one. */
export async function sparingUsersAccounts(
  connection: Connection,
  journals: readonly Journal[],
): Promise<(plan: Plan<unknown>) => Plan<unknown>> {
  const named = journals.flatMap(({ legs }) =>
    legs.flatMap(({ account, isReservation }) => (isReservation ? account : [])),
  );
  const taken =
    named.length === 0
      ? []
      : await connection.anyFirst(sql.type(z.object({ code: z.string() }))`
          select code from holdbook.accounts where code = any(${arrayOf(named)}::text[]) and not system`);
  if (taken.length === 0) return (plan) => plan;
  const moved = (journal: Journal): Journal => ({
    ...journal,
    legs: journal.legs.map((leg) =>
      leg.isReservation && taken.includes(leg.account)
        ? { ...leg, account: codes.spareRefunding(leg.account.slice(-3)) }
        : leg,
    ),
  });
  return (plan) => ({ ...plan, journals: plan.journals?.map(moved), rehearsal: plan.rehearsal?.map(moved) });
}
