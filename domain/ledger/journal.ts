import { z } from 'zod';
import { actorSchema } from '../actor.js';
import { amount, identifier, instant, list, metadata, text } from '../input.js';
import { absolute, format, money, toMinor } from '../money.js';
import { isRefusal, refuse, type Refusal } from '../refusal.js';
import type { Instant } from '../time.js';
import { accountRef, postableAccount, type NamedAccounts } from './account.js';

/** One line of a journal that is not yet posted. Debits are positive and credits negative. */
export interface Leg {
  account: string;
  amountMinor: bigint;
  expectedVersion?: number | undefined;
  /** Set on the side of a reservation that is in Holdbook's `refunding` account. */
  isReservation?: boolean;
}

export interface Journal {
  id: string;
  kind: string;
  legs: Leg[];
  /** Set when money has already moved. Limits and freezes then raise an alert instead of refusing it. */
  fact?: boolean | undefined;
  manual?: boolean | undefined;
  description?: string | null | undefined;
  reference?: string | null | undefined;
  authorizationId?: string | undefined;
  reverses?: string | undefined;
  effectiveAt?: Instant | undefined;
  metadata?: Record<string, string> | undefined;
}

export function debit(account: string, amountMinor: bigint): Leg {
  return { account, amountMinor };
}

export function credit(account: string, amountMinor: bigint): Leg {
  return { account, amountMinor: -amountMinor };
}

export function reversed(legs: readonly Leg[]): Leg[] {
  return legs.map((leg) => credit(leg.account, leg.amountMinor));
}

/** Leaves one leg for each account, and none that is zero. */
export function netted(legs: readonly Leg[]): Leg[] {
  const totals = new Map<string, bigint>();
  for (const { account, amountMinor } of legs) totals.set(account, (totals.get(account) ?? 0n) + amountMinor);
  return [...totals].filter(([, total]) => total !== 0n).map(([account, total]) => debit(account, total));
}

const entryBody = z
  .strictObject({
    account: accountRef,
    debit: amount.optional(),
    credit: amount.optional(),
    expectedVersion: z.int().min(0).optional(),
  })
  .refine((entry) => (entry.debit === undefined) !== (entry.credit === undefined), 'give either debit or credit.');

export const reversalBody = z.strictObject({
  description: text(1000).optional(),
  effectiveAt: instant.optional(),
  metadata: metadata.default({}),
});

export const journalBody = reversalBody.extend({
  entries: list(entryBody, 2, 1000),
  kind: identifier.default('manual'),
  reference: identifier.optional(),
});
export type JournalBody = z.infer<typeof journalBody>;

export function decideManualJournal(id: string, body: JournalBody, named: NamedAccounts): Journal | Refusal {
  const { entries, kind, description, reference, effectiveAt, metadata: given } = body;
  const legs: Leg[] = [];
  const totals = new Map<string, bigint>();
  for (const [index, entry] of entries.entries()) {
    const account = postableAccount(named, entry.account, `entries.${index}.account`);
    if (isRefusal(account)) return account;
    const side = entry.debit === undefined ? 'credit' : 'debit';
    const size = toMinor(entry[side] ?? '0', account.currency, `entries.${index}.${side}`);
    if (isRefusal(size)) return size;
    const amountMinor = side === 'debit' ? size : -size;
    legs.push({ account: account.code, amountMinor, expectedVersion: entry.expectedVersion });
    totals.set(account.currency, (totals.get(account.currency) ?? 0n) + amountMinor);
  }
  for (const [currency, total] of totals) {
    if (total === 0n) continue;
    const excess = `${total > 0n ? 'Debits exceed credits' : 'Credits exceed debits'} by ${money(absolute(total), currency)}`;
    return refuse('unbalanced', `${excess}. Each currency must balance by itself.`, 'entries');
  }
  return { id, kind, description, reference, effectiveAt, metadata: given, legs, manual: true };
}

export const journalHeader = actorSchema.extend({
  id: z.string(),
  kind: z.string(),
  manual: z.boolean(),
  description: z.string().nullable(),
  reference: z.string().nullable(),
  authorizationId: z.string().nullable(),
  reverses: z.string().nullable(),
  recordedAt: z.string(),
  effectiveAt: z.string(),
  metadata: z.record(z.string(), z.string()),
});
export type JournalHeader = z.infer<typeof journalHeader>;

export const entryView = z.object({
  account: z.string(),
  currency: z.string(),
  sequence: z.number(),
  journalId: z.string(),
  debit: z.string().optional(),
  credit: z.string().optional(),
  balanceBefore: z.string(),
  balanceAfter: z.string(),
  recordedAt: z.string(),
  effectiveAt: z.string(),
  hash: z.string(),
});
export type EntryView = z.infer<typeof entryView>;

export const journalView = z.object({
  ...journalHeader.omit({ keyName: true, ip: true, userAgent: true, requestId: true, workflowId: true }).shape,
  reversedBy: z.string().nullable(),
  actor: actorSchema,
  entries: z.array(entryView),
});
export type JournalView = z.infer<typeof journalView>;

export function viewSide(amountMinor: bigint, currency: string): { debit: string } | { credit: string } {
  return amountMinor > 0n ? { debit: format(amountMinor, currency) } : { credit: format(-amountMinor, currency) };
}

export const accountStatementFields = z.object({
  effectiveAt: z.string(),
  recordedAt: z.string(),
  journalId: z.string(),
  kind: z.string(),
  description: z.string().nullable(),
  reference: z.string().nullable(),
  authorizationId: z.string().nullable(),
  keyName: z.string().nullable(),
});
export const accountStatementLine = accountStatementFields.extend({
  sequence: z.number(),
  debit: z.string().optional(),
  credit: z.string().optional(),
  balance: z.string().describe('The running balance, by effective time.'),
});
export type AccountStatementLine = z.infer<typeof accountStatementLine>;
