// Stripe's events were stored whole, with shoppers' names and addresses. This leaves only the fields that are read.
// It has its own list of them, so that it does the same in every later release.
import { sql, type CommonQueryMethods } from 'slonik';
import { z } from 'zod';

const EVENTS_IN_A_TRANSACTION = 1000;
const OUR_METADATA = ['holdbook_refund', 'holdbook_capture'];
const READ =
  `id type account api_version created livemode data object related_object amount fee currency reporting_category
  exchange_rate status charge payment_intent metadata failure_reason balance_transaction failure_balance_transaction captured
  amount_captured amount_refunded disputed transfer_data destination failure_message refunds payment_method_details card
  capture_before incremental_authorization multicapture overcapture card_present incremental_authorization_supported
  overcapture_supported amount_received cancellation_reason last_payment_error code decline_code latest_charge charges reason
  evidence_details due_by balance_transactions`.split(/\s+/);

function pick(value: unknown, names: string[]): unknown {
  return JSON.parse(JSON.stringify(value, names));
}

function strip(payload: string): string {
  return JSON.stringify(pick(JSON.parse(payload), [...READ, ...OUR_METADATA]), (name, value: unknown) =>
    name === 'metadata' ? pick(value, OUR_METADATA) : value,
  );
}

const stored = z.object({ processor: z.string(), id: z.string(), payload: z.string() });

/** Strips the events that follow the place `after`. Returns the place that it reached, or nothing once all is done. */
export async function stripWebhooks(connection: CommonQueryMethods, after = '["",""]'): Promise<string | undefined> {
  const [processor = '', id = ''] = JSON.parse(after) as string[];
  const events = await connection.any(sql.type(stored)`
    select processor, id, payload from holdbook.webhooks where (processor, id) > (${processor}, ${id})
    order by processor, id limit ${EVENTS_IN_A_TRANSACTION}`);
  const stripped = events.map((event) => ({ ...event, payload: strip(event.payload) }));
  await connection.query(sql.unsafe`
    update holdbook.webhooks as old set payload = new.payload
    from json_to_recordset(${JSON.stringify(stripped)}::json) as new (processor text, id text, payload text)
    where (old.processor, old.id) = (new.processor, new.id) and old.payload <> new.payload`);
  const last = events[EVENTS_IN_A_TRANSACTION - 1];
  return last && JSON.stringify([last.processor, last.id]);
}
