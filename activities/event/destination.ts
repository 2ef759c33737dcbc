// The destinations in the settings. Errors go into workflow histories, so they name neither a URL nor a secret.
import { hash } from 'node:crypto';
import { createTransport } from 'nodemailer';
import { Webhook } from 'standardwebhooks';
import {
  emailMessage,
  pagerDutyEvent,
  slackMessage,
  type EmailSettings,
  type WebhookSettings,
} from '../../domain/event/destination.js';
import type { FeedEvent } from '../../domain/event/event.js';
import type { Settings } from '../../domain/settings.js';

const TIMEOUT_MILLISECONDS = 10_000;

export class Undelivered extends Error {
  override readonly name = 'Undelivered';

  /** `rejected` means that the destination is up, and may take other events. */
  constructor(
    message: string,
    readonly rejected: boolean,
  ) {
    super(message);
  }
}

export interface Destination {
  patterns: readonly string[];
  /** Throws `Undelivered` unless the event was taken. */
  send: (event: FeedEvent) => Promise<void>;
}

type Read = (variable: string) => string;

function codeOf(error: unknown): string {
  if (!(error instanceof Error)) return 'unknown error';
  return 'code' in error && typeof error.code === 'string'
    ? error.code
    : error.cause
      ? codeOf(error.cause)
      : error.name;
}

function signer(variable: string, read: Read): (event: FeedEvent, body: string) => Record<string, string> {
  const secret = read(variable);
  let webhook: Webhook;
  try {
    webhook = new Webhook(secret);
  } catch {
    throw new Error(`${variable} must be "whsec_" followed by base64, such as "openssl rand -base64 32" prints.`);
  }
  return ({ id }, body) => {
    const now = new Date();
    return {
      'webhook-id': id,
      'webhook-timestamp': String(Math.floor(now.getTime() / 1000)),
      'webhook-signature': webhook.sign(id, now, body),
    };
  };
}

function webhookDestination(
  { format, url: given, urlEnv = '', secretEnv = '', events }: WebhookSettings,
  read: Read,
): Destination {
  const text = given ?? read(urlEnv);
  const url = /^https?:/.test(text) && URL.canParse(text) ? new URL(text) : undefined;
  if (!url || url.username || url.password)
    throw new Error(`${urlEnv || "A webhook's url"} must be an http or https URL, without a user or password.`);
  const routingKey = format === 'pagerduty' ? read(secretEnv) : '';
  const sign = format === 'standard' ? signer(secretEnv, read) : undefined;
  const render = { standard: (event: FeedEvent) => event, slack: slackMessage, pagerduty: pagerDutyEvent }[format];
  return {
    patterns: format === 'standard' ? events : ['alert.raised'],
    async send(event) {
      const body = JSON.stringify(render(event, routingKey));
      const headers = { 'content-type': 'application/json', 'user-agent': 'Holdbook', ...sign?.(event, body) };
      const response = await fetch(url, {
        method: 'POST',
        headers,
        body,
        redirect: 'manual',
        signal: AbortSignal.timeout(TIMEOUT_MILLISECONDS),
      }).catch((error: unknown) => {
        throw new Undelivered(`The endpoint gave no answer (${codeOf(error)}).`, false);
      });
      await response.body?.cancel().catch(() => undefined);
      if (!response.ok)
        throw new Undelivered(
          `The endpoint answered ${response.status}.`,
          ![408, 429, 502, 503, 504].includes(response.status),
        );
    },
  };
}

function emailDestination({ urlEnv, from, to }: EmailSettings, read: Read): Destination {
  const url = read(urlEnv);
  if (!/^smtps?:\/\//.test(url) || !URL.canParse(url))
    throw new Error(`${urlEnv} must look like smtps://user:password@host:465.`);
  const transport = createTransport({
    url,
    connectionTimeout: TIMEOUT_MILLISECONDS,
    greetingTimeout: TIMEOUT_MILLISECONDS,
    socketTimeout: TIMEOUT_MILLISECONDS,
  });
  return {
    patterns: ['alert.raised'],
    async send(event) {
      await transport.sendMail({ from, to, ...emailMessage(event) }).catch((error: unknown) => {
        throw new Undelivered(`The mail was not taken (${codeOf(error)}).`, codeOf(error) === 'EMESSAGE');
      });
    },
  };
}

export function createDestinations(
  { webhooks, email }: Settings,
  environment: NodeJS.ProcessEnv,
): Map<string, Destination> {
  const read: Read = (variable) => {
    const value = environment[variable]?.trim();
    if (!value) throw new Error(`The settings name the environment variable ${variable}: set it for the worker.`);
    return value;
  };
  const destinations = new Map(email ? [['email', emailDestination(email, read)]] : []);
  for (const webhook of webhooks) {
    const { format, url, urlEnv = '', name = `${format}-${hash('sha256', url ?? urlEnv).slice(0, 8)}` } = webhook;
    if (destinations.has(name))
      throw new Error('Two webhooks in the settings have one name or URL: give each a "name" of its own.');
    destinations.set(name, webhookDestination(webhook, read));
  }
  return destinations;
}
