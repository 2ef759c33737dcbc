import { z } from 'zod';
import { actorSchema } from '../actor.js';
import { identifier, list, minor, note } from '../input.js';
import { accountRef, postableAccount, systemAccount, type NamedAccounts } from '../ledger/account.js';
import { credit, debit, type Leg } from '../ledger/journal.js';
import { EXCEPTION_KINDS } from '../lists.js';
import { format } from '../money.js';
import { invalid, isRefusal, type Refusal } from '../refusal.js';
import { lineView } from './line.js';

export const exceptionKind = z.enum(EXCEPTION_KINDS);
export type ExceptionKind = z.infer<typeof exceptionKind>;
/** The kinds whose line may still find what it settles. */
export const UNMATCHED_KINDS: readonly ExceptionKind[] = ['missing_in_ledger', 'duplicate', 'currency_mismatch'];

export const exceptionStatus = z.enum(['open', 'resolved', 'dismissed']);

const resolution = z.object({
  action: z.enum(['match', 'book', 'dismiss', 'automatic']),
  note: z.string().nullable(),
  journalId: z.string().nullable(),
  actor: actorSchema,
  at: z.string(),
});

export const exceptionSchema = z.object({
  id: z.string(),
  processor: z.string(),
  kind: exceptionKind,
  status: exceptionStatus,
  message: z.string(),
  /** The capture, refund, movement, payout or batch that it is about, when no line is its cause. */
  subject: z.string().nullable(),
  lineId: z.string().nullable(),
  reconciliationId: z.string().nullable(),
  authorizationId: z.string().nullable(),
  /** What was posted to keep the receivable equal to the processor's balance. */
  legs: z.array(z.object({ account: z.string(), amountMinor: minor })),
  journalId: z.string().nullable(),
  resolution: resolution.nullable(),
  /** `standing` while its cause holds, whatever an operator has done about it. `withdrawn` once its line is. */
  state: z.enum(['standing', 'lapsed', 'withdrawn']),
  /** Of an operator's resolution, so that a repeat is answered like the first. */
  fingerprint: z.string().nullable(),
  createdAt: z.string(),
});
export type Exception = z.infer<typeof exceptionSchema>;

export function suspenseOf({ legs }: Pick<Exception, 'legs'>): Leg[] {
  return legs.filter(({ account }) => account.startsWith('suspense:'));
}

export const exceptionView = exceptionSchema.omit({ legs: true, lineId: true, state: true, fingerprint: true }).extend({
  suspense: z
    .array(z.object({ currency: z.string(), amount: z.string() }))
    .describe('What it put into suspense; a debit is positive.'),
  reference: z.string().nullable(),
  line: lineView.nullable(),
});
export type ExceptionView = z.infer<typeof exceptionView>;

export function viewException(exception: Exception, line: ExceptionView['line']): ExceptionView {
  const suspense = suspenseOf(exception).map(({ account, amountMinor }) => ({
    currency: account.slice(-3),
    amount: format(amountMinor, account.slice(-3)),
  }));
  return exceptionView.parse({ ...exception, suspense, reference: line?.reference ?? null, line });
}

export const resolveBody = z.discriminatedUnion(
  'action',
  [
    z.strictObject({ action: z.literal('match'), authorization: identifier, note: note.optional() }),
    z.strictObject({
      action: z.literal('book'),
      account: accountRef
        .or(list(accountRef, 1, 2))
        .describe('Takes the amount out of suspense. Give one for each of its currencies.'),
      note: note.optional(),
    }),
    z.strictObject({ action: z.literal('dismiss'), note }),
  ],
  'use "match", "book" or "dismiss".',
);

export type Resolve = z.infer<typeof resolveBody>;

/** Empties an exception's suspense into the accounts named. */
export function bookingLegs(exception: Exception, refs: readonly string[], named: NamedAccounts): Leg[] | Refusal {
  const accounts = refs.map((ref) => postableAccount(named, ref, 'account'));
  const suspense = suspenseOf(exception);
  if (suspense.length === 0) return invalid('action', 'this exception has nothing in suspense. Dismiss it instead.');
  const legs: Leg[] = [];
  for (const { account: from, amountMinor } of suspense) {
    const to = accounts.find((account) => isRefusal(account) || account.currency === from.slice(-3));
    if (to === undefined) return invalid('account', `name an account in ${from.slice(-3)}.`);
    if (isRefusal(to)) return to;
    if (systemAccount(to.code) && /^(suspense|receivable):/.test(to.code))
      return invalid('account', 'the receivable and suspense must stay as reconciled. Name another account.');
    legs.push(credit(from, amountMinor), debit(to.code, amountMinor));
  }
  return legs;
}
