// What a checkout key may do. Each rule returns why it may not, if it may not.
import { z } from 'zod';
import { codes, isUnder, isUuid, type NamedAccounts } from './ledger/account.js';
import { money, sum, toMinor } from './money.js';
import type { Authorization } from './payment/authorization.js';
import { accountsNamedIn, type Body } from './payment/command.js';
import { takesMoney, withdrawnMinor } from './payment/round.js';
import { isTold, totalOf } from './payment/told.js';
import { isRefusal } from './refusal.js';
import { WALLET } from './settings.js';

/** A list that is absent confines nothing. */
export const keyScope = z.object({ processors: z.array(z.string()), accounts: z.array(z.string()) }).partial();
export type KeyScope = z.infer<typeof keyScope>;

function reachesAccount({ accounts }: KeyScope, code: string): boolean {
  const sales = [codes.sales, codes.refunds].some((codeOf) => code === codeOf(code.slice(-3)));
  return sales || (accounts?.some((branch) => isUnder(code, branch)) ?? true);
}

export function reachesProcessor({ processors }: KeyScope, processor: string): boolean {
  return processors?.includes(processor) ?? true;
}

/** `payer` is the code of the account that pays. */
export function mayRead(scope: KeyScope, processor: string, payer: string): boolean {
  return reachesProcessor(scope, processor) && (processor !== WALLET.kind || reachesAccount(scope, payer));
}

/** A command can move any account that the payment pays, without naming it. */
export function mayCommand(scope: KeyScope, { shares, captures }: Authorization): boolean {
  const paid = [shares ?? [], ...captures.map((capture) => capture.shares)].flat();
  return paid.every(({ account }) => reachesAccount(scope, account));
}

/** Outside the scope, an account that exists gets the same words as one that does not. */
export function forbidAccounts(
  scope: KeyScope,
  body: object,
  named: NamedAccounts,
): { field: string; detail: string } | undefined {
  for (const [field, ref] of accountsNamedIn(body)) {
    const { code = isUuid(ref) ? '' : ref, type } = named.get(ref) ?? {};
    if (!reachesAccount(scope, code))
      return {
        field,
        detail: `${field}: this key reaches only sales and accounts under ${scope.accounts?.join(', ') ?? ''}.`,
      };
    if (field.startsWith('splits') && (type === 'asset' || type === 'equity'))
      return { field, detail: `${field}: a split to an asset or equity account needs an operator's key.` };
  }
  return undefined;
}

/** One that only a report has may be the very dispute that is being told, so it does not count. */
export function forbidDispute(
  { currency, authorizedMinor, capturedMinor, captures, disputes }: Authorization,
  { id, amount, status }: Body<'dispute'>,
): { field: string; detail: string } | undefined {
  // With no capture booked, the command is refused unless a report has one waiting.
  const limitMinor = capturedMinor || totalOf(captures) || authorizedMinor;
  const told = disputes.filter(isTold);
  const own = told.find(({ processorReference }) => processorReference === id);
  const amountMinor = amount === undefined ? (own?.amountMinor ?? limitMinor) : toMinor(amount, currency, 'amount');
  if (isRefusal(amountMinor)) return undefined;
  const takes = takesMoney(status);
  const othersMinor = takes ? sum(told.map((each) => (each === own ? 0n : withdrawnMinor(each.movements)))) : 0n;
  if ((!takes && amount === undefined) || amountMinor + othersMinor <= limitMinor) return undefined;
  return {
    field: 'amount',
    detail: `Disputes of more than the ${money(capturedMinor, currency)} that was captured need an operator's key.`,
  };
}
