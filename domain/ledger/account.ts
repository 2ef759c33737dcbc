import { z } from 'zod';
import { currency, decimal, metadata, printable } from '../input.js';
import { format, isCurrency, money, toMinor } from '../money.js';
import { invalid, isRefusal, refuse, type Refusal } from '../refusal.js';

const accountType = z.enum(['asset', 'liability', 'equity', 'revenue', 'expense']);
export type AccountType = z.infer<typeof accountType>;
const accountStatus = z.enum(['active', 'frozen', 'closed']);

/** The part of an account that never changes. */
export const accountIdentity = z.object({
  code: z.string(),
  type: accountType,
  currency: z.string(),
  memo: z.boolean(),
  system: z.boolean(),
});
export type AccountIdentity = z.infer<typeof accountIdentity>;

export const accountSchema = accountIdentity.extend({
  id: z.string(),
  name: z.string().nullable(),
  metadata: z.record(z.string(), z.string()),
  number: z.bigint(),
  status: accountStatus,
  overdraftLimitMinor: z.bigint().nullable(),
  balanceMinor: z.bigint(),
  heldMinor: z.bigint(),
  flagged: z.boolean(),
  version: z.bigint(),
  createdAt: z.string(),
});
export type Account = z.infer<typeof accountSchema>;

/** Turns a debit-positive amount into its effect on a balance, which is positive on the type's normal side. */
export function onNormalSide(type: AccountType, debitMinor: bigint): bigint {
  return type === 'asset' || type === 'expense' ? debitMinor : -debitMinor;
}

/** Codes of the accounts that Holdbook makes on first use. */
export const codes = {
  customer: (customer: string, ccy: string): string => `customer:${customer}:${ccy}`,
  holding: (processor: string, ccy: string): string => `holding:${processor}:${ccy}`,
  receivable: (processor: string, ccy: string): string => `receivable:${processor}:${ccy}`,
  suspense: (processor: string, ccy: string): string => `suspense:${processor}:${ccy}`,
  broughtForward: (processor: string, ccy: string): string => `brought_forward:${processor}:${ccy}`,
  reserve: (processor: string, ccy: string): string => `reserve:${processor}:${ccy}`,
  fees: (processor: string, ccy: string): string => `expense:fees:${processor}:${ccy}`,
  sales: (ccy: string): string => `revenue:sales:${ccy}`,
  refunds: (ccy: string): string => `revenue:refunds:${ccy}`,
  chargebacks: (ccy: string): string => `expense:chargebacks:${ccy}`,
  bank: (ccy: string): string => `bank:${ccy}`,
  deferred: (ccy: string): string => `deferred:sales:${ccy}`,
  refunding: (ccy: string): string => `refunding:${ccy}`,
  /** Takes its place where a user's own account had that code before it was reserved. */
  spareRefunding: (ccy: string): string => `refunding (Holdbook):${ccy}`,
  fx: (ccy: string): string => `fx:${ccy}`,
};

const RESERVED: readonly (readonly [stem: RegExp, type: AccountType, memo: boolean])[] = [
  [/^customer:.+$/s, 'asset', true],
  [/^holding:wallet$/, 'liability', false],
  [/^holding:([^:]+)$/, 'liability', true],
  [/^(?:receivable|suspense):([^:]+)$/, 'asset', false],
  [/^expense:fees:([^:]+)$/, 'expense', false],
  [/^revenue:(?:sales|refunds)$/, 'revenue', false],
  [/^expense:chargebacks$/, 'expense', false],
  [/^bank$/, 'asset', false],
  [/^fx$/, 'equity', false],
  [/^brought_forward:([^:]+)$/, 'equity', false],
  [/^reserve:([^:]+)$/, 'asset', false],
  [/^deferred:sales$/, 'liability', false],
  [/^refunding(?: \(Holdbook\))?$/, 'liability', false],
];

/** An account that a user made under one of these codes, before they were reserved, stays that user's. */
export function mayBeUsers(code: string): boolean {
  return /^(brought_forward|reserve|deferred|refunding):/.test(code);
}

/** What a reserved code stands for, whether or not its account exists yet. */
export function systemAccount(code: string): (AccountIdentity & { processor: string | undefined }) | undefined {
  const ccy = code.slice(-3);
  if (code.at(-4) !== ':' || !isCurrency(ccy)) return undefined;
  for (const [stem, type, memo] of RESERVED) {
    const match = stem.exec(code.slice(0, -4));
    if (match) return { code, type, currency: ccy, memo, system: true, processor: match[1] };
  }
  return undefined;
}

export function isUuid(value: string): boolean {
  return /^[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}$/i.test(value);
}

/** An account's UUID or code. A customer's code is longer than the 200 characters of the name inside it. */
export const accountRef = printable(250);

/** The accounts that a request names, by the text that it used for each. */
export type NamedAccounts = ReadonlyMap<string, AccountIdentity>;

/** Finds an account that a manual journal, a split or a wallet hold may use. */
export function postableAccount(named: NamedAccounts, ref: string, field: string): AccountIdentity | Refusal {
  const account = named.get(ref);
  if (!account) {
    return refuse('unknown_account', `No account has the id or code "${ref}". Create it first.`, field);
  }
  if (account.memo || (account.system && account.code.startsWith('holding:'))) {
    return refuse('reserved_account', `Only holds move ${account.code}. Name another account.`, field);
  }
  if (account.system && account.code.startsWith('refunding'))
    return refuse('reserved_account', `Only refunds move ${account.code}. Name another account.`, field);
  if (account.system && account.code === codes.deferred(account.currency))
    return refuse(
      'reserved_account',
      `Only a payment's servicePeriod moves ${account.code}. Name another account.`,
      field,
    );
  return account;
}

/** The code of a wallet that is to pay or be paid in this currency. */
export function walletNamed(named: NamedAccounts, ref: string, field: string, ccy: string): string | Refusal {
  const wallet = postableAccount(named, ref, field);
  if (isRefusal(wallet)) return wallet;
  if (wallet.system || wallet.type !== 'liability') return invalid(field, 'a wallet is a liability that you made.');
  if (wallet.currency === ccy) return wallet.code;
  return invalid(field === 'account' ? 'currency' : field, `${wallet.code} is in ${wallet.currency}.`);
}

/** Whether a code is a branch of the hierarchy, or lies under it. */
export function isUnder(code: string, branch: string): boolean {
  return code === branch || code.startsWith(`${branch}:`);
}

export const newAccountBody = z.strictObject({
  code: printable(200)
    .refine(
      (code) => code.split(':').every((segment) => segment !== '' && segment === segment.trim()),
      'segments between colons cannot be empty, or start or end with a space.',
    )
    .refine((code) => !isUuid(code), 'a code cannot look like an account id.'),
  type: accountType,
  currency,
  overdraftLimit: decimal.nullable().default('0').describe('How far below zero the balance may go; null: no limit.'),
  name: printable(200).optional().describe('What people call it. Unlike its code, it can change.'),
  metadata: metadata.optional(),
});
/** This is what its key's fingerprint is of, so a field that was not given stays absent. */
export type NewAccount = AccountIdentity &
  Pick<Account, 'overdraftLimitMinor'> &
  Pick<z.infer<typeof newAccountBody>, 'name' | 'metadata'>;

/** `named` has the code if it exists, or is reserved for a processor of the settings. */
export function decideNewAccount(body: z.infer<typeof newAccountBody>, named?: NamedAccounts): NewAccount | Refusal {
  const { overdraftLimit, ...identity } = body;
  if (systemAccount(body.code) && (!mayBeUsers(body.code) || named?.get(body.code)?.system)) {
    return refuse('reserved_account', `Holdbook makes ${body.code} itself, on first use. Choose another code.`, 'code');
  }
  const overdraftLimitMinor = overdraftLimit === null ? null : toMinor(overdraftLimit, body.currency, 'overdraftLimit');
  if (isRefusal(overdraftLimitMinor)) return overdraftLimitMinor;
  return { ...identity, memo: false, system: false, overdraftLimitMinor };
}

export const accountPatchBody = z.strictObject({
  status: accountStatus.optional(),
  overdraftLimit: decimal.nullable().optional(),
  name: printable(200).or(z.literal('')).optional().describe('An empty one removes it.'),
  metadata: metadata.optional().describe('Replaces all of it.'),
});
export type AccountPatch = z.infer<typeof accountPatchBody>;

export function decideAccountPatch(account: Account, patch: AccountPatch): Account | Refusal {
  const { code, balanceMinor, heldMinor } = account;
  if (account.system && (patch.status !== undefined || patch.overdraftLimit !== undefined)) {
    return refuse('reserved_account', `${code} is Holdbook's own account: it has no limit and is always active.`);
  }
  if (patch.status === 'closed' && (balanceMinor !== 0n || heldMinor !== 0n)) {
    const [balance, held] = [money(balanceMinor, account.currency), money(heldMinor, account.currency)];
    return refuse('account_not_empty', `${code} has ${balance}, and ${held} held. Empty it before closing it.`);
  }
  const name = patch.name === '' ? null : (patch.name ?? account.name);
  const patched = {
    ...account,
    status: patch.status ?? account.status,
    name,
    metadata: patch.metadata ?? account.metadata,
  };
  if (patch.overdraftLimit === undefined) return patched;
  if (patch.overdraftLimit === null) return { ...patched, overdraftLimitMinor: null };
  const overdraftLimitMinor = toMinor(patch.overdraftLimit, account.currency, 'overdraftLimit');
  if (isRefusal(overdraftLimitMinor)) return overdraftLimitMinor;
  if (balanceMinor < -overdraftLimitMinor) {
    return invalid('overdraftLimit', `the balance is already ${money(balanceMinor, account.currency)}.`);
  }
  return { ...patched, overdraftLimitMinor };
}

export const accountView = accountIdentity.extend({
  id: z.string(),
  name: z.string().nullable(),
  metadata: z.record(z.string(), z.string()),
  number: z.string(),
  status: accountStatus,
  overdraftLimit: z.string().nullable(),
  balance: z.string().describe("Positive on the type's normal side. For a wallet, what it can spend."),
  held: z.string().describe('The sum of the open holds that this account pays for.'),
  flagged: z.boolean().describe('It has an open anomaly that is high or critical.'),
  version: z.number().describe("The sequence number of the account's last entry."),
  createdAt: z.string(),
});
export type AccountView = z.infer<typeof accountView>;

export function viewAccount(account: Account): AccountView {
  const { overdraftLimitMinor, balanceMinor, heldMinor, number, version, ...rest } = account;
  return {
    ...rest,
    number: String(number),
    overdraftLimit: overdraftLimitMinor === null ? null : format(overdraftLimitMinor, account.currency),
    balance: format(balanceMinor, account.currency),
    held: format(heldMinor, account.currency),
    version: Number(version),
  };
}
