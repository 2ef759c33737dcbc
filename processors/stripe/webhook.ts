// Accepting a delivery from Stripe.
import { hash } from 'node:crypto';
import Stripe from 'stripe';
import { z } from 'zod';
import { canonicalJson, identifier } from '../../domain/input.js';
import type { Webhook } from '../../domain/payment/processor.js';
import type { Receiver } from '../adapter.js';
import { MARK_KEYS } from './mark.js';
import * as objects from './objects.js';
import type { StripeSettings } from './settings.js';

const TOLERANCE_SECONDS = 300;
const OF_INTEREST =
  /^(payment_intent\.(succeeded|canceled|amount_capturable_updated)|charge\.(succeeded|captured|updated|expired|failed|refunded|refund\.updated|dispute\.\w+)|refund\.\w+|payout\.(paid|failed|canceled))$/;

export const stripeEvent = z.object({
  id: identifier,
  type: z.string(),
  account: z.string().nullish(),
  api_version: z.string().nullish(),
  created: z.number().optional().catch(undefined),
  livemode: z.boolean().optional(),
  /** A thin event has only the id of its object. */
  data: z
    .object({ object: z.looseObject({ id: identifier }) })
    .optional()
    .catch(undefined),
  related_object: z.object({ id: identifier }).optional().catch(undefined),
});

/** Several secrets may be given, separated by commas, while one replaces another. */
function isSignedByStripe(body: Buffer, header: string, secrets: string): boolean {
  // The library accepts any time in the future, and reads the last of several.
  const times = [...header.matchAll(/(?:^|,)\s*t=(\d+)/g)].map(([, time]) => Number(time));
  if (times.some((time) => time > Date.now() / 1000 + TOLERANCE_SECONDS)) return false;
  return secrets.split(',').some((secret) => {
    try {
      return Stripe.webhooks.signature?.verifyHeader(body, header, secret.trim(), TOLERANCE_SECONDS) === true;
    } catch {
      return false;
    }
  });
}

function fieldsIn(schema: z.ZodType): string[] {
  const fields: string[] = [];
  z.toJSONSchema(schema, {
    io: 'input',
    override: ({ jsonSchema }) => void fields.push(...Object.keys(jsonSchema.properties ?? {})),
  });
  return fields;
}

/** The names that we read, at any depth. A description may name the shopper, and is read from Stripe's API instead. */
const READ = [stripeEvent, objects.paymentIntent, objects.dispute, objects.payout]
  .flatMap(fieldsIn)
  .filter((name) => name !== 'description');
const OUR_METADATA = ['holdbook_refund', ...MARK_KEYS];

/** An event has the shopper's name, e-mail and address, and the shop's metadata. None of that is stored. */
function withOnlyWhatIsRead(payload: unknown): string {
  const pick = (value: unknown, names: string[]): unknown => JSON.parse(JSON.stringify(value, names));
  return JSON.stringify(pick(payload, [...READ, ...OUR_METADATA]), (name, value: unknown) =>
    name === 'metadata' ? pick(value, OUR_METADATA) : value,
  );
}

/** What to store of a delivery, or undefined if it is of no interest. Throws if it is not JSON. */
export function readStripeWebhook(body: Buffer): Webhook | undefined {
  const payload: unknown = JSON.parse(body.toString(), (key, value: unknown) =>
    key === 'client_secret' ? undefined : value,
  );
  const { data: event } = stripeEvent.safeParse(payload);
  // A connected account's money is not ours.
  if (!event || event.account || !OF_INTEREST.test(event.type.replace(/^v1\./, ''))) return undefined;
  const object: { id: string; [field: string]: unknown } = event.data?.object ??
    event.related_object ?? { id: event.id };
  const [payment] = [object.payment_intent, object.charge, object.id].flatMap(
    (id) => identifier.safeParse(id).data ?? [],
  );
  return {
    id: `${event.id.slice(0, 100)}-${hash('sha256', canonicalJson([event.type, object])).slice(0, 12)}`,
    type: event.type,
    payment: payment ?? object.id,
    payload: withOnlyWhatIsRead(payload),
  };
}

export function receiver({ webhookSecretEnv }: StripeSettings, environment: NodeJS.ProcessEnv): Receiver {
  return (headers, body) => {
    const secret = environment[webhookSecretEnv];
    if (!secret) return { code: 'unavailable', detail: `Set ${webhookSecretEnv} and restart the API.` };
    if (!Buffer.isBuffer(body) || !isSignedByStripe(body, String(headers['stripe-signature']), secret)) {
      const detail = 'Stripe-Signature does not match this body, or is not from the last five minutes.';
      return { code: 'bad_signature', detail };
    }
    try {
      return readStripeWebhook(body);
    } catch {
      return { code: 'unreadable', detail: 'The body is not valid JSON.' };
    }
  };
}
