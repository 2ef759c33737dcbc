import { z } from 'zod';
import {
  amount,
  currency,
  decimal,
  duration,
  identifier,
  instant,
  list,
  metadata,
  note,
  parse,
  text,
} from '../input.js';
import { accountRef, type NamedAccounts } from '../ledger/account.js';
import { HOLD_COMMANDS, UNREADABLE_ARGUMENT } from '../names.js';
import { invalid, isRefusal, type Refusal } from '../refusal.js';
import { servicePeriodBody } from '../revenue/period.js';
import { durationSeconds } from '../time.js';

const processorReference = identifier.refine(
  (value) => !value.includes('_secret_'),
  'this looks like a client secret. Send only the id before "_secret_".',
);

const effectiveAt = instant.optional().describe('When it really happened, for an external processor.');

const statementDescriptor = text(22)
  .refine(
    (value) => /^[ -~]*$/.test(value) && /[a-z]/i.test(value) && !/[<>\\'"*]/.test(value),
    `use ASCII with at least one letter, and none of < > \\ ' " *.`,
  )
  .describe("For the customer's card statement.");

export const split = z.strictObject({ account: accountRef, amount: decimal });
// A journal takes 1,000 entries, and a capture needs some for itself.
const splits = list(split, 1, 990).optional();
export type Splits = NonNullable<z.infer<typeof splits>>;

/** A hold that is asked to live longer than this is meant to be long. */
export const USUAL_LIFE = '7d';

export const authorizeBody = z.strictObject({
  amount,
  currency,
  processor: identifier,
  customer: identifier.optional(),
  account: accountRef.optional().describe('The wallet that pays, for the processor `wallet`.'),
  paymentMethod: identifier
    .refine(
      (value) => !/^\d{12,19}$/.test(value.replace(/[\s.-]/g, '')),
      "this looks like a card number. Send your processor's token for the card instead.",
    )
    .optional(),
  processorReference: processorReference.optional(),
  reference: identifier.optional(),
  description: text(1000).optional(),
  offSession: z.boolean().optional().describe('The customer is not there, and the card was saved for such payments.'),
  statementDescriptor: statementDescriptor.optional(),
  expiresIn: duration.default(USUAL_LIFE),
  autoCapture: z
    .string()
    .refine(
      (when) => when === 'now' || when === 'deadline' || duration.safeParse(when).success,
      'use "now", "deadline" or a duration such as "2h".',
    )
    .optional()
    .describe('`now` for a sale, a duration such as `2h`, or `deadline` for just before the hold would lapse.'),
  splits: splits.describe('They add up to the amount. A capture that names none uses them, pro rata.'),
  effectiveAt,
  servicePeriod: servicePeriodBody.optional(),
  metadata: metadata.default({}),
  context: z
    .strictObject({
      ip: z.union([z.ipv4(), z.ipv6()], 'use an IPv4 or IPv6 address.').optional(),
      country: z
        .string()
        .regex(/^[a-z]{2}$/i, 'use a two-letter country code, such as "DE".')
        .toUpperCase()
        .optional(),
      userAgent: text(500).optional(),
      merchant: identifier
        .optional()
        .describe('The shop, seller or terminal that is paid. The risk model keeps a profile of each.'),
    })
    .default({}),
});

export const captureBody = z.strictObject({
  amount: amount.optional().describe('Defaults to all that is held.'),
  final: z.boolean().default(true).describe('A final capture releases the rest of the hold.'),
  splits,
  processorReference: processorReference.optional(),
  effectiveAt,
});

export const voidBody = z.strictObject({ reason: text(500).optional() });

export const incrementBody = z.strictObject({ total: amount.describe('The new authorized total.') });

export const decrementBody = z.strictObject({ total: amount.describe('The new, lower authorized total.') });

export const extendBody = z.strictObject({
  expiresIn: duration.describe("The hold's new, longer life, counted from its creation."),
});

export const abandonBody = z.strictObject({ note });

export const refundBody = z.strictObject({
  amount: amount.optional().describe('Defaults to the sum of the splits, or else all that can be refunded.'),
  splits: splits.describe('The accounts that give it back, named as at the capture.'),
  capture: identifier.optional().describe('The id of the one capture that it comes from.'),
  to: accountRef.optional().describe('A wallet to credit instead of the card. No processor is called.'),
  metadata: metadata.optional(),
  reason: text(500).optional(),
  processorReference: processorReference.optional(),
  effectiveAt,
});

export const refundOutcomeBody = z.strictObject({
  refund: identifier,
  status: z.enum(['succeeded', 'failed']),
  reason: text(500).optional(),
});

export const captureFailureBody = z.strictObject({ capture: identifier, reason: text(500).optional() });

export const disputeBody = z.strictObject({
  id: identifier.describe("The processor's id for the dispute. Report it again under the same id as it moves on."),
  status: z
    .enum(['inquiry', 'open', 'won', 'lost'])
    .describe('An inquiry moves no money; open and lost withdraw the amount; won returns it.'),
  amount: amount.optional().describe('Defaults to the amount last reported, or else all that was captured.'),
  fee: decimal.optional().describe('All fees for this dispute so far.'),
  feeCurrency: currency.optional(),
  dueBy: instant.optional().describe('The deadline for your evidence.'),
  reason: text(500).optional(),
  effectiveAt,
});

const BODIES = {
  authorize: authorizeBody,
  capture: captureBody,
  void: voidBody,
  increment: incrementBody,
  decrement: decrementBody,
  extend: extendBody,
  abandon: abandonBody,
  refund: refundBody,
  refund_outcome: refundOutcomeBody,
  capture_failure: captureFailureBody,
  dispute: disputeBody,
};
export type CommandType = keyof typeof BODIES;
export type Body<Type extends CommandType> = z.infer<(typeof BODIES)[Type]>;
type OrNull<Fields> = { [Name in keyof Fields]: Fields[Name] | (undefined extends Fields[Name] ? null : never) };
export type Input<Type extends CommandType> = OrNull<z.input<(typeof BODIES)[Type]> & { key?: string | undefined }>;
export type Command = { [Type in CommandType]: { type: Type; body: Body<Type>; key: string | undefined } }[CommandType];

/** A command as it reached a workflow, unparsed. Workflow histories hold it. */
export interface Delivery {
  type: string;
  argument?: unknown;
  /** Who says they sent it. */
  caller?: unknown;
  /** Names this signal or update, and is the same when its workflow is replayed or reset. */
  id: string;
  /** When the workflow read it, in milliseconds by Temporal's clock. A signal may have waited long before that. */
  heardAt?: number;
  /** Set when the workflow has already refused the command, which then only goes on the timeline. */
  refusal?: Refusal;
  /** An earlier step has stored it ahead of its turn. */
  isStored?: true;
  /** Set if it is the API's word of a stored command, and `id` is that command's. */
  notice?: Notice;
}

/** All that the API tells a workflow of a stored command. The type and the amount only name its step in the Temporal UI. */
export interface Notice {
  id: string;
  type: string;
  amount: string | null;
  isSale?: boolean;
  /** For the Temporal UI's list, if this starts the workflow. */
  summary?: string | undefined;
  /** The API has already answered it. */
  isFinished?: boolean;
  /** For a recovery, which must not carry out what was refused. */
  isRefused?: boolean;
  /** No earlier run can have left a signal that would change anything: the authorization is new, or long done with its hold. */
  skipsTakeOver?: boolean;
}

const keyed = z.object({ key: identifier.optional() }, 'send a JSON object.');

/** Reads a command as a caller sent it: the body plus `key`, or nothing for the defaults. */
export function parseCommand(type: string, argument: unknown): Command | Refusal {
  if (!Object.hasOwn(BODIES, type)) return invalid('command', `an authorization takes ${HOLD_COMMANDS.join(', ')}.`);
  if (argument === UNREADABLE_ARGUMENT)
    return invalid('input', 'it is not valid JSON, is nested too deeply, or has too many values.');
  const envelope = parse(keyed, argument ?? {});
  if (isRefusal(envelope)) return envelope;
  const { key } = envelope;
  const fields = Object.entries(argument ?? {}).filter(([name]) => name !== 'key' || type === 'authorize');
  const body = parse(BODIES[type as CommandType], Object.fromEntries(fields));
  if (isRefusal(body)) return body;
  const command = { type, body, key } as Command;
  if (key === undefined && command.type === 'refund') {
    return invalid('key', 'a refund needs an idempotency key, so that a retry cannot refund twice.');
  }
  if (key === undefined && command.type === 'capture' && !command.body.final) {
    return invalid(
      'key',
      'a capture that is not final needs an idempotency key, so that a retry cannot capture twice.',
    );
  }
  return command;
}

export function effectiveAtOf({ body }: Command): string | undefined {
  return 'effectiveAt' in body ? body.effectiveAt : undefined;
}

/** A split of zero is left out, whatever it names. */
export function isPaid({ amount: size }: Splits[number]): boolean {
  return size !== '0';
}

interface NamesAccounts {
  account?: string | undefined;
  to?: string | undefined;
  splits?: Splits | undefined;
}

/** The accounts that a command's body names, each with its field. */
export function accountsNamedIn(body: object): [field: string, ref: string][] {
  const { account, to, splits: given = [] }: NamesAccounts = body;
  const paid = given.map((split, index) => [`splits.${index}.account`, isPaid(split) ? split.account : undefined]);
  return [['account', account], ['to', to], ...paid].filter((each): each is [string, string] => each[1] !== undefined);
}

/**
 * What a command asks for, without its key, its audit context or its way of spelling things. Its fingerprint is stored
 * with every answer, so a new field must be absent from it unless the caller gave one: a default would refuse old retries.
 */
export function meaningOf({ type, body }: Command, named: NamedAccounts): unknown {
  const codeOf = (ref: string | undefined): string | undefined => ref && (named.get(ref)?.code ?? ref);
  const secondsOf = (span: string | undefined): unknown => span && (durationSeconds(span) || span);
  const given = body as NamesAccounts & { expiresIn?: string; autoCapture?: string; offSession?: boolean };
  const normal = {
    account: codeOf(given.account),
    to: codeOf(given.to),
    splits: given.splits?.filter(isPaid).map((split) => ({ ...split, account: codeOf(split.account) })),
    expiresIn: secondsOf(given.expiresIn),
    autoCapture: secondsOf(given.autoCapture),
    offSession: given.offSession || undefined,
    context: undefined,
  };
  return [type, { ...body, ...normal }];
}
