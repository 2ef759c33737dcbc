import { z } from 'zod';
import { currency, decimal } from './input.js';
import { percentOf, toMinor } from './money.js';
import { isRefusal } from './refusal.js';

const percent = decimal.refine((value) => Number(value) <= 100, 'use a percentage from "0" to "100".');

const feeSchedule = z.strictObject({
  percent: percent.default('0'),
  fixed: z
    .record(currency, decimal)
    .superRefine((fixed, context) => {
      for (const [code, value] of Object.entries(fixed)) {
        const parsed = context.issues.length > 0 ? 0n : toMinor(value, code, code);
        if (isRefusal(parsed)) context.addIssue(parsed.detail);
      }
    })
    .default({}),
});
export type FeeSchedule = z.infer<typeof feeSchedule>;

const NO_FEE: FeeSchedule = { percent: '0', fixed: {} };
const SANDBOX_FEE: FeeSchedule = { percent: '2.9', fixed: { USD: '0.3', EUR: '0.3', GBP: '0.3' } };

const card = { fee: feeSchedule.default(NO_FEE), overcapturePercent: percent.default('0') };

const processorSchema = z.discriminatedUnion('kind', [
  z.strictObject({ kind: z.literal('sandbox'), ...card, fee: feeSchedule.default(SANDBOX_FEE) }),
  z.strictObject({ kind: z.literal('external'), ...card }),
  z.strictObject({
    kind: z.literal('stripe'),
    ...card,
    apiBase: z.url({ protocol: /^https?$/ }).default('https://api.stripe.com'),
    secretKeyEnv: z.string().default('STRIPE_SECRET_KEY'),
    webhookSecretEnv: z.string().default('STRIPE_WEBHOOK_SECRET'),
    /** Card features to ask for. Stripe offers them on IC+ pricing only, and rejects the request otherwise. */
    features: z.array(z.enum(['multicapture', 'overcapture', 'increment'])).default([]),
  }),
]);

const WALLET = { kind: 'wallet', fee: NO_FEE, overcapturePercent: '0' } as const;
export type Processor = z.infer<typeof processorSchema> | typeof WALLET;
export type StripeSettings = Extract<Processor, { kind: 'stripe' }>;
export const PROCESSOR_KINDS = ['wallet', 'sandbox', 'external', 'stripe'] as const;

const processorName = z
  .string()
  .regex(/^[a-z0-9][a-z0-9_-]{0,39}$/, 'name a processor with up to 40 lower-case letters, digits, "-" and "_".')
  .refine((name) => name !== 'wallet', 'the wallet processor is always there and has no settings.');

function isTimeZone(name: string): boolean {
  try {
    // A bare offset is refused because PostgreSQL reads its sign the other way round.
    return /^[A-Za-z]/.test(new Intl.DateTimeFormat('en', { timeZone: name }).resolvedOptions().timeZone);
  } catch {
    return false;
  }
}

export const settingsSchema = z.strictObject({
  timeZone: z.string().refine(isTimeZone, 'use an IANA time zone, such as "Europe/Berlin".').default('UTC'),
  processors: z.record(processorName, processorSchema).default({}),
});
export type Settings = z.infer<typeof settingsSchema>;

export function findProcessor(settings: Settings, name: string): Processor | undefined {
  if (name === 'wallet') return WALLET;
  return Object.hasOwn(settings.processors, name) ? settings.processors[name] : undefined;
}

export function feeFor(schedule: FeeSchedule, amountMinor: bigint, currencyCode: string): bigint {
  const fixedMinor = toMinor(schedule.fixed[currencyCode] ?? '0', currencyCode, 'fee');
  if (isRefusal(fixedMinor)) throw new Error(fixedMinor.detail);
  return percentOf(amountMinor, schedule.percent, 'half_up') + fixedMinor;
}
