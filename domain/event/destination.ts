// Where events and alerts are sent, and in which words.
import { z } from 'zod';
import { alertView } from './alert.js';
import { eventPattern, type FeedEvent } from './event.js';

const variable = z.string().regex(/^[A-Z_][A-Z0-9_]*$/, 'give the name of an environment variable, and not its value.');

const name = z
  .string()
  .regex(/^[\w.-]{1,60}$/, 'use up to 60 letters, digits, ".", "-" and "_".')
  .optional();
const events = z.array(eventPattern).min(1).default(['*']);
const allowCleartext = z
  .boolean()
  .default(false)
  .describe('Lets a password, key or secret URL travel without TLS, on a private network.');

export const webhookSettings = z
  .strictObject({
    name,
    format: z.enum(['standard', 'slack', 'pagerduty']).default('standard'),
    url: z.url({ protocol: /^https?$/ }).optional(),
    urlEnv: variable.optional(),
    secretEnv: variable.optional(),
    events,
    allowCleartext,
  })
  .refine(({ url, urlEnv }) => (url === undefined) !== (urlEnv === undefined), 'give either url or urlEnv.')
  .refine(
    ({ format, secretEnv }) => format === 'slack' || secretEnv !== undefined,
    'give secretEnv, for the signing secret or the routing key.',
  );
export type WebhookSettings = z.infer<typeof webhookSettings>;

const redisSettings = z.strictObject({
  kind: z.literal('redis'),
  name,
  urlEnv: variable.default('REDIS_URL'),
  stream: z.string().min(1),
  events,
  allowCleartext,
});
export type RedisSettings = z.infer<typeof redisSettings>;

const kafkaSettings = z.strictObject({
  kind: z.literal('kafka'),
  name,
  brokers: z.array(z.string().regex(/^[\w.-]+:\d{1,5}$/, 'give each broker as host:port.')).min(1),
  topic: z.string().regex(/^[\w.-]{1,249}$/, 'use up to 249 letters, digits, ".", "-" and "_".'),
  tls: z.boolean().default(false),
  sasl: z
    .strictObject({
      mechanism: z.enum(['PLAIN', 'SCRAM-SHA-256', 'SCRAM-SHA-512']),
      usernameEnv: variable,
      passwordEnv: variable,
    })
    .optional(),
  events,
  allowCleartext,
});
export type KafkaSettings = z.infer<typeof kafkaSettings>;

export const streamSettings = z.discriminatedUnion('kind', [redisSettings, kafkaSettings]);

const address = z.email({ pattern: /^[^\s@<>,;"]+@[^\s@<>,;"]+$/ });
export const emailSettings = z.strictObject({
  urlEnv: variable.default('SMTP_URL'),
  from: address,
  to: z.array(address).min(1),
  allowCleartext: allowCleartext.describe('Lets a login travel without TLS, to a server on loopback only.'),
});
export type EmailSettings = z.infer<typeof emailSettings>;

const alertData = alertView.pick({ kind: true, message: true });

export function slackMessage({ data }: FeedEvent): object {
  const { kind, message } = alertData.parse(data);
  // Unescaped, an id such as <!channel> would be a mention or a link.
  const text = `Holdbook alert, ${kind}: ${message}`
    .replaceAll('&', '&amp;')
    .replaceAll('<', '&lt;')
    .replaceAll('>', '&gt;');
  return { text, mrkdwn: false };
}

export function pagerDutyEvent({ id, createdAt, data }: FeedEvent, routingKey: string): object {
  const { kind, message } = alertData.parse(data);
  const severity = /^(check_|critical_anomaly|processor_unauthorized|stuck_intent)/.test(kind) ? 'critical' : 'warning';
  return {
    routing_key: routingKey,
    event_action: 'trigger',
    dedup_key: id,
    payload: {
      summary: message.slice(0, 1024),
      source: 'holdbook',
      severity,
      class: kind,
      timestamp: createdAt,
      custom_details: data,
    },
  };
}

export function emailMessage({ id, createdAt, data }: FeedEvent): { subject: string; text: string; messageId: string } {
  const { kind, message } = alertData.parse(data);
  return {
    subject: `Holdbook alert: ${kind}`,
    text: `${message}\n\nRaised at ${createdAt}.\n`,
    messageId: `<${id}@holdbook>`,
  };
}
