// The books in hledger's journal format. That has no escapes, so what it would read as syntax is percent-encoded.
import type { AccountType } from '../ledger/account.js';
import type { JournalView } from '../ledger/journal.js';
import { exponentOf, money } from '../money.js';

/** Line breaks and other controls, any space but a single plain one between words, `;`, and a `%` that would decode. */
const ANYWHERE = String.raw`[\p{Control};]|[^\S ]|(?<!\S) | (?!\S)|%(?=[\dA-Fa-f]{2})`;
const [IN_ACCOUNT, IN_TEXT, IN_TAG, IN_VALUE] = ['^[*!#([]', '\\|', '[,: ]', ','].map(
  (more) => new RegExp(`${ANYWHERE}|${more}`, 'gu'),
);

function escaped(text: string, syntax: RegExp | undefined): string {
  const hex = (character: string): string => `%${character.charCodeAt(0).toString(16).toUpperCase()}`;
  return text.replace(syntax ?? '', (found) => (/[*!(]/.test(found) ? hex(found) : encodeURIComponent(found)));
}

const TYPES: Record<AccountType, string> = { asset: 'A', liability: 'L', equity: 'E', revenue: 'R', expense: 'X' };

export const HEADER = 'decimal-mark .\n\n';

export function declareCurrency(currency: string): string {
  return `commodity 1000.${'0'.repeat(exponentOf(currency))} ${currency}\n`;
}

function tags(values: Record<string, string | null>): string {
  return Object.entries(values)
    .map(([name, value]) => (value === null ? '' : `    ; ${escaped(name, IN_TAG)}: ${escaped(value, IN_VALUE)}\n`))
    .join('');
}

export function declareAccount(account: { code: string; type: AccountType; name: string | null }): string {
  return `account ${escaped(account.code, IN_ACCOUNT)}\n${tags({ type: TYPES[account.type], name: account.name })}`;
}

function posting(account: string, amount: string): string {
  return `    ${escaped(account, IN_ACCOUNT)}  ${amount}\n`;
}

export function transactionHead(date: string, description: string): string {
  return `\n${date} * ${description}\n`;
}

/** A debit is positive. An `opening` line brings the balance in, and either kind asserts it. */
export function balanceLine(account: string, debitMinor: bigint, currency: string, opening: boolean): string {
  return posting(account, `${money(opening ? debitMinor : 0n, currency)} = ${money(debitMinor, currency)}`);
}

export function transaction(date: string, journal: JournalView): string {
  const {
    id,
    kind,
    description,
    reference,
    authorizationId: authorization,
    reverses,
    effectiveAt,
    recordedAt,
  } = journal;
  const words = [kind, description].flatMap((text) => (text ? escaped(text, IN_TEXT) : [])).join(' | ');
  const metadata = Object.entries(journal.metadata).map(([name, value]) => [`metadata.${name}`, value] as const);
  return [
    transactionHead(date, `(${id}) ${words}`),
    tags({ effectiveAt, recordedAt, reference, authorization, reverses, key: journal.actor.keyName }),
    tags(Object.fromEntries(metadata)),
    ...journal.entries.map(({ account, currency, debit, credit = '' }) =>
      posting(account, `${debit ?? `-${credit}`} ${currency}`),
    ),
  ].join('');
}
