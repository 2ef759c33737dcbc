// Erasing a person's data: who is meant, and what has to stay.
import { z } from 'zod';
import { actorSchema } from './actor.js';
import { identifier } from './input.js';
import { accountRef } from './ledger/account.js';

export const erasureBody = z
  .strictObject({
    customer: identifier.optional().describe('As their payments name them.'),
    account: accountRef.optional().describe('The id or code of their wallet, or of any other account of theirs.'),
    authorization: identifier.optional().describe("One payment, such as a guest's."),
  })
  .refine((given) => Object.keys(given).length === 1, 'give exactly one of customer, account and authorization.');
export type ErasureRequest = z.infer<typeof erasureBody>;

const staying = z.object({
  place: z.enum(['journals', 'ids', 'others', 'temporal', 'elsewhere']),
  what: z.string(),
});

export const erasureView = z.object({
  id: z.string(),
  subjectType: z.enum(['customer', 'account', 'authorization']),
  subject: z.string().describe("The customer, the account's code or the authorization's id."),
  payments: z.number().describe('How many authorizations were erased.'),
  stays: z.array(staying).describe('What could not be erased, and why.'),
  actor: actorSchema,
  createdAt: z.string(),
});
export type Erasure = z.infer<typeof erasureView>;

/** Stands in for a card's token, since an authorization without one counts as adopted. */
export const ERASED = '[erased]';

export interface Remains {
  journals: number;
  accounts: readonly string[];
  /** Wallets that the person's payments used, and customers who paid into the person's wallet. */
  related: readonly string[];
}

export function whatStays({ journals, accounts, related }: Remains): Erasure['stays'] {
  const codes = accounts.length > 0 ? ` So do the codes and balances of ${accounts.join(', ')}.` : '';
  const others = `These were not erased, since they may be someone else's: ${related.join(', ')}. Erase each that is this person's too.`;
  return [
    {
      place: 'journals',
      what: `${journals} ${journals === 1 ? 'journal stays as it is' : 'journals stay as they are'}, because a hash covers each one's description, reference and metadata, and its caller's IP address and user agent.`,
    },
    {
      place: 'ids',
      what: `Amounts, times and ids stay: each payment's id, customer, reference, idempotency keys and references at its processor.${codes}`,
    },
    ...(related.length > 0 ? [{ place: 'others' as const, what: others }] : []),
    {
      place: 'temporal',
      what: "A payment's workflow history keeps its description and metadata, and any request that came through Temporal, until the namespace's retention ends.",
    },
    {
      place: 'elsewhere',
      what: 'Your processors, your backups and the destinations of your events have copies of their own.',
    },
  ];
}
