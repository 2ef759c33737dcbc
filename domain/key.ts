// What a checkout key may do, and a caller through Temporal. Each rule returns why it may not, if it may not.
import type { KeyScope } from './actor.js';
import { codes, isUnder, isUuid, type NamedAccounts } from './ledger/account.js';
import { greatest, money } from './money.js';
import type { Action, ActionOf, Authorization } from './payment/authorization.js';
import { beginChange, type Context } from './payment/change.js';
import { accountsNamedIn } from './payment/command.js';
import { conclude } from './payment/lifecycle.js';
import { totalOf } from './payment/told.js';
import { refuse, type Refusal } from './refusal.js';
import { WALLET, type Settings } from './settings.js';

/** Their routes are closed to checkout keys too. */
const STAFF_COMMANDS = ['abandon', 'refund_outcome', 'capture_failure'];

export const OUT_OF_SCOPE = refuse('forbidden', "This authorization is outside this key's scope.");

/** Undefined if callers through Temporal have the rights of staff. */
export function temporalScope({ temporalCallers: { role, processors, accounts } }: Settings): KeyScope | undefined {
  return role === 'checkout' ? { processors, accounts } : undefined;
}

/** `needsStaff` is for what is no payment's command. */
export function forbidTemporalCaller(
  { temporalCallers: { role } }: Settings,
  type: string,
  needsStaff = STAFF_COMMANDS.includes(type),
): Refusal | undefined {
  if (role !== 'auditor' && (role !== 'checkout' || !needsStaff)) return undefined;
  return refuse(
    'forbidden',
    `Callers through Temporal have the role ${role}, which may not send ${type}. Send it over HTTP with a key that may, or change the setting temporalCallers.`,
  );
}

function reachesAccount({ accounts }: KeyScope, code: string): boolean {
  const sales = [codes.sales, codes.refunds].some((codeOf) => code === codeOf(code.slice(-3)));
  return sales || (accounts?.some((branch) => isUnder(code, branch)) ?? true);
}

function reachesProcessor({ processors }: KeyScope, processor: string): boolean {
  return processors?.includes(processor) ?? true;
}

/** `payer` is the code of the account that pays. */
export function mayRead(scope: KeyScope, processor: string, payer: string): boolean {
  return reachesProcessor(scope, processor) && (processor !== WALLET.kind || reachesAccount(scope, payer));
}

/** A command can move any account that the payment pays, without naming it. */
export function forbidCommands(
  scope: KeyScope,
  { processor, payer, shares, captures }: Authorization,
): Refusal | undefined {
  if (!mayRead(scope, processor, payer)) return OUT_OF_SCOPE;
  const paid = [shares ?? [], ...captures.map((capture) => capture.shares)].flat();
  if (paid.every(({ account }) => reachesAccount(scope, account))) return undefined;
  return refuse('forbidden', "This authorization pays an account outside this key's scope, so it can only read it.");
}

/** Judges what a request names. Outside the scope, an account that exists gets the same words as one that does not. */
export function forbidRequest(scope: KeyScope, body: object, named: NamedAccounts): Refusal | undefined {
  const forbid = (field: string, problem: string): Refusal => refuse('forbidden', `${field}: ${problem}`, field);
  const { processor }: { processor?: string } = body;
  if (processor !== undefined && !reachesProcessor(scope, processor))
    return forbid('processor', `this key reaches only ${scope.processors?.join(', ') ?? ''}.`);
  for (const [field, ref] of accountsNamedIn(body)) {
    const { code = isUuid(ref) ? '' : ref, type } = named.get(ref) ?? {};
    if (!reachesAccount(scope, code))
      return forbid(field, `this key reaches only sales and accounts under ${scope.accounts?.join(', ') ?? ''}.`);
    if (field.startsWith('splits') && (type === 'asset' || type === 'equity'))
      return forbid(field, "a split to an asset or equity account needs an operator's key.");
  }
  return undefined;
}

function forbidDispute(before: Authorization, action: ActionOf<'dispute'>, context: Context): Refusal | undefined {
  const { currency, capturedMinor, captures, disputedMinor } = before;
  const limitMinor = capturedMinor || totalOf(captures);
  // What it would leave is what counts, since a dated step can change the meaning of others.
  const change = beginChange(before, context);
  conclude(change, action, { kind: 'approved' });
  const stated = before.disputes.some(
    (each) => each.processorReference === action.reference && each.amountMinor === action.amountMinor,
  );
  if (
    (stated || action.amountMinor <= limitMinor) &&
    change.authorization.disputedMinor <= greatest(limitMinor, disputedMinor)
  )
    return undefined;
  const detail = `Disputes of more than the ${money(capturedMinor, currency)} that was captured need an operator's key.`;
  return refuse('forbidden', detail, 'amount');
}

/** The rules that depend on the authorization's state, and so are judged under its lock. */
export function forbidAction(
  scope: KeyScope,
  authorization: Authorization,
  action: Action,
  context: Context,
): Refusal | undefined {
  return (
    forbidCommands(scope, authorization) ??
    (action.type === 'dispute' ? forbidDispute(authorization, action, context) : undefined)
  );
}
