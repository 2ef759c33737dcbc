import { z } from 'zod';

export const finding = z.object({
  check: z.enum([
    'journal_balance',
    'account_balance',
    'chain',
    'sequence',
    'limit',
    'orphan',
    'currency',
    'duplicate_reference',
    'state',
    'future_date',
    'holding',
    'difference',
    'deferred',
    'snapshot',
    'digest',
  ]),
  /** The code of the account at fault, or its id if the account itself is gone. */
  account: z.string(),
  /** Tells this fault from others of its kind on the account, and stays the same from run to run. */
  subject: z.string(),
  message: z.string(),
});
/** One way in which the books are wrong. */
export type Finding = z.infer<typeof finding>;
