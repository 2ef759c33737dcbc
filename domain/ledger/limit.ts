import { absolute, greatest, money } from '../money.js';
import { invalid, refuse, type Refusal, type RefusalCode } from '../refusal.js';
import type { Instant } from '../time.js';
import { type Account, mayBeUsers, onNormalSide, systemAccount } from './account.js';
import type { Journal } from './journal.js';

/** Just under PostgreSQL's bigint, which leaves room for money that a processor has already moved. */
const MAX_BALANCE_MINOR = 9n * 10n ** 18n;

/** A movement leaves this much of the largest balance free for each of its digits. */
const ROOM_FOR_A_DIGIT_MINOR = 25n * 10n ** 16n;

/**
 * Many payments share an account, so no caller may fill one. Huge amounts stop at half the largest balance, and to
 * block a sale of 1,000.00 takes over 10^11 sales of that size.
 */
function crowdsOut(beforeMinor: bigint, afterMinor: bigint): boolean {
  const digits = BigInt(String(absolute(afterMinor - beforeMinor)).length);
  return absolute(afterMinor) > greatest(absolute(beforeMinor), MAX_BALANCE_MINOR - digits * ROOM_FOR_A_DIGIT_MINOR);
}

export type Standing = Pick<
  Account,
  'code' | 'type' | 'currency' | 'status' | 'overdraftLimitMinor' | 'balanceMinor' | 'version'
>;

export interface Breach {
  account?: string;
  journal?: Journal;
  refusal: Refusal;
}

/** Holdbook's own accounts have no rule but overflow, and the room above the largest balance takes any everyday amount. */
export function couldBreach({ legs }: Journal): boolean {
  return legs.some(
    ({ account, amountMinor }) => absolute(amountMinor) > 10n ** 10n || !systemAccount(account) || mayBeUsers(account),
  );
}

/** Every way in which these journals, posted in order and all together, would break an account's rules. */
export function* findBreaches(
  journals: readonly Journal[],
  accounts: ReadonlyMap<string, Standing>,
  now: Instant,
): Generator<Breach, undefined> {
  const balances = new Map<Standing, bigint>();
  const breach = (account: string, code: RefusalCode, problem: string): Breach => ({
    account,
    refusal: refuse(code, `${account} ${problem}`),
  });
  for (const { effectiveAt = now, kind, manual, legs } of journals) {
    if (effectiveAt > now)
      yield { refusal: invalid('effectiveAt', `a journal can take effect earlier, never later. It is now ${now}.`) };
    for (const leg of legs) {
      const account = accounts.get(leg.account);
      if (!account) continue; // A first-use account that only a rehearsal names: it has no rules yet.
      const { code, currency, status, version } = account;
      const balance = (balances.get(account) ?? account.balanceMinor) + onNormalSide(account.type, leg.amountMinor);
      balances.set(account, balance);
      if ((kind === 'release' || kind === 'decrement') && !manual) continue; // Nothing may keep a payer's money on hold.
      if (leg.expectedVersion !== undefined && BigInt(leg.expectedVersion) !== version) {
        yield breach(code, 'version_conflict', `is at version ${version}. Read it again, and use a new key.`);
      }
      if (status !== 'active')
        yield breach(code, `account_${status}`, `is ${status}. An operator must make it active first.`);
      if (absolute(balance) > MAX_BALANCE_MINOR) {
        yield breach(code, 'balance_overflow', `cannot hold more than ${money(MAX_BALANCE_MINOR, currency)}.`);
      }
    }
  }
  const isByHand = journals.every(({ manual }) => manual);
  const isRelease = journals.every(({ kind, manual }) => !manual && (kind === 'release' || kind === 'decrement'));
  for (const [{ code, currency, balanceMinor, overdraftLimitMinor }, balance] of balances) {
    if (crowdsOut(balanceMinor, balance) && !isRelease && (!isByHand || systemAccount(code)))
      yield breach(code, 'balance_overflow', 'is too full for an amount of this size.');
    // An account that a processor's fact has overdrawn may still be paid into.
    if (overdraftLimitMinor === null || balance >= -overdraftLimitMinor || balance >= balanceMinor) continue;
    const [available, needed] = [
      money(balanceMinor + overdraftLimitMinor, currency),
      money(balanceMinor - balance, currency),
    ];
    yield breach(code, 'insufficient_funds', `has ${available} available, and this needs ${needed}.`);
  }
  return undefined;
}

/** The first breach of journals that are each judged alone, after those before it. */
export function findBreachOneByOne(
  journals: readonly Journal[],
  accounts: ReadonlyMap<string, Standing>,
  now: Instant,
): Breach[] {
  const after = new Map([...accounts].map(([code, account]) => [code, { ...account }]));
  for (const journal of journals) {
    const [breach] = findBreaches([journal], after, now);
    if (breach) return [{ ...breach, journal }];
    for (const { account: code, amountMinor } of journal.legs) {
      const account = after.get(code);
      if (!account) continue;
      account.balanceMinor += onNormalSide(account.type, amountMinor);
      account.version += 1n;
    }
  }
  return [];
}

/** For a reader who may not know an account's balance. It works on the text, since refusals are stored as text. */
export function withoutBalance(detail: string): string {
  return detail.replace(/ has -?[\d.]+ [A-Z]{3} available, and this needs /g, ' has too little, and this needs ');
}
