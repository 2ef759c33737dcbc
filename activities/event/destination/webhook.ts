import { Webhook } from 'standardwebhooks';
import { pagerDutyEvent, slackMessage, type WebhookSettings } from '../../../domain/event/destination.js';
import type { FeedEvent } from '../../../domain/event/event.js';
import { refuseCleartext } from './cleartext.js';
import { codeOf, TIMEOUT_MILLISECONDS, Undelivered, type Destination, type Read } from './contract.js';

const LONGEST_WAIT_MILLISECONDS = 3_600_000;
const SECRET_BYTES = { least: 24, most: 64 };

function readSecret(variable: string, secret: string): Webhook {
  const bytes = Buffer.byteLength(secret.replace(/^whsec_/, ''), 'base64');
  try {
    if (bytes >= SECRET_BYTES.least && bytes <= SECRET_BYTES.most) return new Webhook(secret);
  } catch {
    // The library's message could quote the secret.
  }
  throw new Error(
    `Each secret in ${variable} must be "whsec_" followed by 24 to 64 bytes in base64, such as "openssl rand -base64 32" prints.`,
  );
}

/** While one secret replaces another, the variable has both, and each event gets both signatures. */
function signer(variable: string, read: Read): (event: FeedEvent, body: string) => Record<string, string> {
  const webhooks = read(variable)
    .split(/[\s,]+/)
    .map((secret) => readSecret(variable, secret));
  return ({ id }, body) => {
    const now = new Date();
    return {
      'webhook-id': id,
      'webhook-timestamp': String(Math.floor(now.getTime() / 1000)),
      'webhook-signature': webhooks.map((webhook) => webhook.sign(id, now, body)).join(' '),
    };
  };
}

/** In milliseconds. The header has seconds or a date. */
function retryAfter({ headers }: Response): number | undefined {
  const text = headers.get('retry-after') ?? '';
  const wait = /^\d+(\.\d+)?$/.test(text) ? Number(text) * 1000 : Date.parse(text) - Date.now();
  return wait > 0 ? Math.min(Math.max(Math.ceil(wait), 1000), LONGEST_WAIT_MILLISECONDS) : undefined;
}

export function webhookDestination(settings: WebhookSettings, read: Read): Destination {
  const { format, url: given, urlEnv = '', secretEnv = '', events } = settings;
  const text = given ?? read(urlEnv);
  const url = /^https?:/.test(text) && URL.canParse(text) ? new URL(text) : undefined;
  if (!url || url.username || url.password)
    throw new Error(`${urlEnv || "A webhook's url"} must be an http or https URL, without a user or password.`);
  // A signature does not give its secret away, but a query often holds a token.
  const secret = {
    standard: url.search && `The query of ${urlEnv || "a webhook's url"}`,
    slack: 'A Slack URL',
    pagerduty: `The routing key in ${secretEnv}`,
  }[format];
  if (secret && url.protocol === 'http:') refuseCleartext(settings, [url.hostname], secret, 'use https://');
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
        throw new Undelivered(`The endpoint gave no answer (${codeOf(error)}).`, 'down');
      });
      await response.body?.cancel().catch(() => undefined);
      if (response.ok) return;
      if (response.status === 410) throw new Undelivered('The endpoint answered 410.', 'gone');
      const wait = retryAfter(response);
      const isDown = wait !== undefined || [408, 429, 502, 503, 504].includes(response.status);
      throw new Undelivered(`The endpoint answered ${response.status}.`, isDown ? 'down' : 'rejected', wait);
    },
  };
}
