// What a checkout key may do, and a caller through Temporal. Each rule returns why it may not, if it may not.
import type { KeyScope } from './actor.js';
import { codes, isUnder, isUuid, systemAccount, type NamedAccounts } from './ledger/account.js';
import { isWallet } from './ledger/wallet.js';
import { greatest, money } from './money.js';
import type { Action, ActionOf, Authorization } from './payment/authorization.js';
import { beginChange, type Change, type Context } from './payment/change.js';
import { accountsNamedIn } from './payment/command.js';
import { MOST_DOLLARS, partOfMostFees } from './payment/fee.js';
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

/** The accounts that the key may hold money on, and give store credit to. */
function isOwnWallet({ accounts }: KeyScope, wallets: readonly string[], code: string): boolean {
  return isWallet(accounts ?? wallets, code);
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
export function forbidRequest(
  scope: KeyScope,
  { wallets }: Settings,
  body: object,
  named: NamedAccounts,
): Refusal | undefined {
  const forbid = (field: string, problem: string): Refusal => refuse('forbidden', `${field}: ${problem}`, field);
  const { processor }: { processor?: string } = body;
  if (processor !== undefined && !reachesProcessor(scope, processor))
    return forbid('processor', `this key reaches only ${scope.processors?.join(', ') ?? ''}.`);
  for (const [field, ref] of accountsNamedIn(body)) {
    const { code = isUuid(ref) ? '' : ref, type } = named.get(ref) ?? {};
    if (!reachesAccount(scope, code))
      return forbid(field, `this key reaches only sales and accounts under ${scope.accounts?.join(', ') ?? ''}.`);
    if (!field.startsWith('splits') && !scope.accounts && !isOwnWallet(scope, wallets, code))
      return forbid(
        field,
        `a wallet is an account under ${wallets.join(', ')}. If yours are elsewhere, name their branch in the setting wallets.`,
      );
    if (field.startsWith('splits') && (type === 'asset' || type === 'equity'))
      return forbid(field, "a split to an asset or equity account needs an operator's key.");
  }
  return undefined;
}

function forbidDisputedAmount(
  before: Authorization,
  after: Authorization,
  action: ActionOf<'dispute'>,
): Refusal | undefined {
  const { currency, capturedMinor, captures, disputedMinor } = before;
  const limitMinor = capturedMinor || totalOf(captures);
  const stated = before.disputes.some(
    (each) => each.processorReference === action.reference && each.amountMinor === action.amountMinor,
  );
  if ((stated || action.amountMinor <= limitMinor) && after.disputedMinor <= greatest(limitMinor, disputedMinor))
    return undefined;
  const detail = `Disputes of more than the ${money(capturedMinor, currency)} that was captured need an operator's key.`;
  return refuse('forbidden', detail, 'amount');
}

function forbidDisputeFees(
  before: Authorization,
  after: Authorization,
  { step }: ActionOf<'dispute'>,
): Refusal | undefined {
  const feesOf = ({ disputes }: Authorization): number => partOfMostFees(disputes.flatMap((each) => each.movements));
  // A report's line may hide the fee that is told now, which then counts once that report is withdrawn.
  const told = partOfMostFees(step ? [step] : []);
  if (Math.max(feesOf(after), told) <= Math.max(1, feesOf(before))) return undefined;
  const detail = `Dispute fees of more than about ${MOST_DOLLARS} US dollars on one payment need an operator's key.`;
  return refuse('forbidden', detail, 'fee');
}

/**
 * The accounts that an action moves, or that its payment may pay later because of it. What the action itself credits is not
 * enough: a payment that owes money back keeps a wallet's share at first, and pays it once the clock has captured more.
 */
function accountsAtStake(action: Action, { authorization, journals }: Change): string[] {
  if (['release', 'decrement', 'extend'].includes(action.type)) return [];
  const { shares, captures, refunds } = authorization;
  const named = action.type === 'capture' ? action.shares : [];
  const moved = [shares ?? [], named, ...captures.map((each) => each.shares), ...journals.map(({ legs }) => legs)];
  const credits = action.type === 'increment' ? refunds : action.type === 'refund' ? [action] : [];
  return [...moved.flat().map(({ account }) => account), ...credits.flatMap(({ terms }) => terms?.to ?? [])];
}

/** Nothing but the key's word says that an `external` payment was made, so it must not move money that can be spent. */
function forbidMovingWallets(scope: KeyScope, action: Action, change: Change): Refusal | undefined {
  const { authorization, context } = change;
  if (scope.accounts && scope.processors?.includes(authorization.processor)) return undefined;
  const branches = [...context.wallets, ...(reachesProcessor(scope, WALLET.kind) ? (scope.accounts ?? []) : [])];
  const wallet = accountsAtStake(action, change).find((code) => !systemAccount(code) && isWallet(branches, code));
  if (wallet === undefined) return undefined;
  return refuse(
    'forbidden',
    `This could change ${wallet}, from which money can be spent, on this key's word alone. That needs a key whose --processors name ${authorization.processor} and whose --accounts name that account's branch.`,
  );
}

/** Staff may hold money on any account. A checkout key can end such a hold, and cannot raise it or move it to a wallet. */
function forbidDrawingOnOthers(scope: KeyScope, action: Action, change: Change): Refusal | undefined {
  const { authorization, context } = change;
  const isOwn = (code: string): boolean => isOwnWallet(scope, context.wallets, code);
  if (action.type !== 'increment' && !accountsAtStake(action, change).some(isOwn)) return undefined;
  const detail = `${authorization.payer} is no wallet, so only an operator can raise this hold or pay a wallet from it.`;
  return refuse('forbidden', detail);
}

/** The rules that depend on the authorization's state, and so are judged under its lock. */
export function forbidAction(
  scope: KeyScope,
  authorization: Authorization,
  action: Action,
  context: Context,
): Refusal | undefined {
  const { afterTheFact, internal } = context.kind;
  const isOthers = internal && !isOwnWallet(scope, context.wallets, authorization.payer);
  const outside = forbidCommands(scope, authorization);
  if (outside ?? !(afterTheFact ?? (isOthers || action.type === 'dispute'))) return outside;
  // What the action would leave is what counts, since a dated step can change the meaning of others.
  const change = beginChange(authorization, context);
  conclude(change, action, { kind: 'approved' });
  const excess =
    action.type === 'dispute'
      ? (forbidDisputedAmount(authorization, change.authorization, action) ??
        forbidDisputeFees(authorization, change.authorization, action))
      : undefined;
  if (isOthers) return forbidDrawingOnOthers(scope, action, change);
  return excess ?? (afterTheFact ? forbidMovingWallets(scope, action, change) : undefined);
}
