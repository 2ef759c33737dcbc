import { z } from 'zod';
import { ROLES } from './actor.js';
import { emailSettings, streamSettings, webhookSettings } from './event/destination.js';
import { currency, decimal, moment, timeZone } from './input.js';
import { percentOf, toMinor } from './money.js';
import { reportSettings, type ReportOptions, type ReportSettings } from './reconciliation/mapping.js';
import { invalid, isRefusal, type Refusal } from './refusal.js';
import { durationSeconds } from './time.js';

const percent = decimal.refine((value) => Number(value) <= 100, 'use a percentage from "0" to "100".');

const span = z
  .string()
  .refine(
    (value) => durationSeconds(value) >= 1 && durationSeconds(value) <= 36_500 * 86_400,
    'use a whole number with s, m, h or d, such as "7d".',
  );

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

/** What any processor in the settings has. Each kind adds its own fields. */
export const processorSettings = z.strictObject({
  kind: z.string(),
  report: reportSettings.prefault({}).describe('How its report files are read.'),
  fee: feeSchedule.prefault({}).describe('Booked at each capture, until the real fee is known.'),
  overcapturePercent: percent.default('0').describe('How far a capture may exceed the authorized total.'),
  chargebacksFrom: z.enum(['merchant', 'splits']).default('merchant').describe('Who bears a chargeback.'),
  captureMargin: span.optional().describe('In place of the general one.'),
  since: moment.optional().describe('When its books began, as a date or an RFC 3339 time.'),
});
export type Processor = z.infer<typeof processorSettings>;

/** Holdbook's own processor, which holds the funds of an account. */
export const WALLET: Processor = processorSettings.parse({ kind: 'wallet' });

export const processorName = z
  .string()
  .regex(/^[a-z0-9][a-z0-9_-]{0,39}$/, 'name a processor with up to 40 lower-case letters, digits, "-" and "_".')
  .refine((name) => name !== WALLET.kind, 'the wallet processor is always there and has no settings.');

const keep = z.strictObject({
  // Each unit has a partition for every hour, day or month that it keeps.
  second: span.refine((value) => durationSeconds(value) <= 7 * 86_400, 'keep seconds for at most "7d".').default('1h'),
  minute: span
    .refine((value) => durationSeconds(value) <= 366 * 86_400, 'keep minutes for at most "366d".')
    .default('7d'),
  hour: span.default('90d'),
  day: span.default('731d'),
  week: span.default('2557d'),
  month: span.default('2557d'),
  year: span.default('2557d'),
});

const sweep = z.strictObject({
  warnBefore: span.default('1d'),
  maxHoldAge: span.default('3d'),
  maxOutstanding: decimal.default('1000000'),
  maxOutstandingByCurrency: z.record(currency, decimal).default({}),
});

const count = z.int().min(1);

const risk = z.strictObject({
  mode: z.enum(['monitor', 'block', 'review']).default('monitor'),
  exempt: z.array(z.string().min(1)).default([]).describe('Your own busy accounts, each with all that is under it.'),
  geoipFile: z.string().min(1).optional(),
  velocity: z.strictObject({ high: count.default(10), critical: count.default(20) }).prefault({}),
  amount: z
    .strictObject({
      deviations: z.number().positive().default(3),
      criticalDeviations: z.number().positive().default(6),
      minHistory: count.default(5),
    })
    .prefault({}),
  roundAmounts: z
    .strictObject({ percent: z.number().min(0).max(100).default(80), window: count.max(200).default(10) })
    .prefault({}),
  rapidChanges: z.strictObject({ seconds: z.number().min(0).default(10), high: count.default(4) }).prefault({}),
  offHours: z.strictObject({ minHistory: count.default(15) }).prefault({}),
  newCountry: z.strictObject({ minHistory: count.default(1) }).prefault({}),
  escalateAfter: span.default('24h').describe('How long a high anomaly may stay open before it raises an alert.'),
  model: z
    .strictObject({
      flagRate: z
        .string('use a share as text, such as "0.001".')
        .regex(/^0(\.\d{1,9})?$/, 'use a share below 1, such as "0.001".')
        .default('0.001')
        .describe('The share of ordinary payments that the model may flag. With "0" it flags nothing.'),
      keep: count.min(1000).max(2_000_000).default(500_000).describe('How many payments are kept for training.'),
    })
    .prefault({}),
});
export type RiskSettings = z.infer<typeof risk>;

const branch = z.string().regex(/^[^:](.*[^:*])?$/, 'give the leading segments of a code, such as "sellers".');

const temporalCallers = z
  .strictObject({
    role: z.enum(ROLES).default('checkout'),
    processors: z.array(z.string().min(1)).optional().describe("As a checkout key's --processors."),
    accounts: z.array(branch).optional().describe("As a checkout key's --accounts."),
  })
  .refine(
    ({ role, processors, accounts }) => role === 'checkout' || (!processors && !accounts),
    'only the role "checkout" can be confined by processors or accounts.',
  );

/** All but the processors, whose schema is put together where their kinds are listed. */
export const generalSettings = z.strictObject({
  $schema: z.string().optional().describe('Where an editor finds holdbook.schema.json.'),
  risk: risk.prefault({}).describe('The rules and the model, and whether they stop a payment.'),
  webhooks: z.array(webhookSettings).default([]).describe('Where events and alerts are sent.'),
  streams: z.array(streamSettings).default([]).describe('The Redis streams and Kafka topics that get events.'),
  email: emailSettings.optional().describe('Who gets alerts by e-mail.'),
  reconciliation: z
    .strictObject({
      missingAfter: span.default('3d').describe('How long a movement may be in no report.'),
      overlap: span.default('3d').describe('How far each daily fetch reaches back before the last.'),
    })
    .prefault({}),
  captureMargin: span.default('1h').describe('How long before its deadline a hold is captured automatically.'),
  workflowAfter: z
    .string()
    .refine((value) => durationSeconds(value) <= 3600, 'use a duration from "0s" to "1h", such as "5s".')
    .default('0s')
    .describe('A hold that calls no processor gets its workflow only if it is still open after this long.'),
  wallets: z.array(branch).min(1).default(['wallets']).describe("The branches that hold your customers' wallets."),
  numericIds: z
    .array(
      z
        .string()
        .regex(
          /^(customer|reference|description|statementDescriptor|reason|note|name|metadata(\..+)?)$/,
          'name a field, such as "reference" or "metadata.orderId".',
        ),
    )
    .default([])
    .describe('Fields that hold long numbers of your own, which are not to be taken for card numbers.'),
  temporalCallers: temporalCallers.prefault({}).describe('The rights of whoever calls through Temporal.'),
  sweep: sweep.prefault({}).describe('When open holds raise an alert.'),
  rollups: z
    .strictObject({ keep: keep.prefault({}) })
    .prefault({})
    .describe('How long each unit of past balances is kept.'),
  timeZone: timeZone.default('UTC').describe('The IANA zone of the business day.'),
});
export type Settings = z.infer<typeof generalSettings> & { processors: Record<string, Processor> };

export function findProcessor(settings: Settings, name: string): Processor | undefined {
  if (name === WALLET.kind) return WALLET;
  return Object.hasOwn(settings.processors, name) ? settings.processors[name] : undefined;
}

export function feeFor(schedule: FeeSchedule, amountMinor: bigint, currencyCode: string): bigint {
  const fixedMinor = toMinor(schedule.fixed[currencyCode] ?? '0', currencyCode, 'fee');
  if (isRefusal(fixedMinor)) throw new Error(fixedMinor.detail);
  return percentOf(amountMinor, schedule.percent, 'half_up') + fixedMinor;
}

export function reportSettingsOf(settings: Settings, name: string, given: ReportOptions): ReportSettings | Refusal {
  const processor = findProcessor(settings, name);
  if (processor && processor !== WALLET) return { ...processor.report, ...given };
  return invalid(
    'processor',
    `name one that reports: ${Object.keys(settings.processors).join(', ') || 'the settings have none'}.`,
  );
}
