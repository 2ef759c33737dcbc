import { z } from 'zod';
import { startWebhook } from '../../client/start.js';
import { identifier } from '../../domain/input.js';
import { kindNamed } from '../../processors/index.js';
import { storeWebhook } from '../../store/payment/webhook.js';
import { checkJsonSize } from '../json.js';
import { Refused } from '../problem.js';
import { type Api, type Backend, section } from '../route.js';

/** These routes take no API key. They need a scope of their own, because a signature is over the raw bytes. */
export async function webhookRoutes(api: Api, { ledger, holdbook, settings }: Backend): Promise<void> {
  const listening = Object.entries(settings.processors).map(
    async ([name, processor]) => [name, await kindNamed(processor.kind).listen?.(processor, process.env)] as const,
  );
  const receivers = new Map(await Promise.all(listening));
  api.removeAllContentTypeParsers();
  api.addContentTypeParser('*', { parseAs: 'buffer' }, (_request: unknown, body: Buffer) => Promise.resolve(body));
  api.post(
    '/webhooks/:processor',
    section('Webhooks')(
      'receiveWebhook',
      "Receive a processor's signed event",
      { 200: z.object({ received: z.literal(true) }) },
      { params: z.object({ processor: identifier }), consumes: ['application/octet-stream'] },
    ),
    async ({ params: { processor: name }, headers, body, log }) => {
      const receive = receivers.get(name);
      if (!receive) throw new Refused({ code: 'not_found', detail: 'No processor of that name sends webhooks.' });
      // A processor's objects are wider than ours.
      if (Buffer.isBuffer(body)) checkJsonSize(body, { fields: 1000 });
      const webhook = receive(headers, body);
      if (webhook && 'code' in webhook) throw new Refused(webhook);
      if (webhook) {
        await storeWebhook(ledger.database, name, webhook);
        await startWebhook(holdbook.temporal, name, webhook.id).catch((error: unknown) => {
          log.error({ err: error }, 'a stored webhook could not be handed to Temporal');
          throw new Refused({ code: 'unavailable', detail: 'Temporal cannot be reached. Send the event again.' });
        });
      }
      return { received: true as const };
    },
  );
}
