// What a start, signal or update becomes: a command like any other, with the rights of the setting `temporalCallers`.
import { toTemporalActor } from '../../domain/actor.js';
import { forbidTemporalCaller, temporalScope } from '../../domain/key.js';
import { UNDECRYPTABLE, UNDECRYPTABLE_ARGUMENT } from '../../domain/names.js';
import { parseCommand, type Delivery } from '../../domain/payment/command.js';
import type { Channel } from '../../domain/payment/stored-command.js';
import { invalid, refuse, type Refusal } from '../../domain/refusal.js';
import type { Settings } from '../../domain/settings.js';
import { fromEpochMilliseconds, type Instant } from '../../domain/time.js';
import type { Arrival } from './receive.js';

/** A cancellation is in the history as a signal is. Workflow histories have only the id to tell these apart by. */
export function channelOf({ id }: Delivery): Channel {
  if (/^(signal|cancel):/.test(id)) return 'signal';
  return id.startsWith('update:') ? 'update' : 'start';
}

/** Its sender must not take this for a final no: the same request may have gone through on a worker with the key. */
function refuseIfUndecryptable(delivery: Delivery): Refusal | undefined {
  if (delivery.argument !== UNDECRYPTABLE_ARGUMENT) return undefined;
  const detail = `${UNDECRYPTABLE} Repeat it unchanged once the keys agree.`;
  return channelOf(delivery) === 'signal' ? invalid('input', detail) : refuse('outcome_pending', `input: ${detail}`);
}

/** `sentAt` is the time of a signal's event in the history. */
export function arrivalOf(
  settings: Settings,
  { authorizationId, workflowId }: { authorizationId: string; workflowId: string },
  delivery: Delivery,
  sentAt?: Instant,
): Arrival {
  const { type, argument, caller, heardAt } = delivery;
  return {
    authorizationId,
    type,
    command: delivery.refusal ?? refuseIfUndecryptable(delivery) ?? parseCommand(type, argument),
    channel: channelOf(delivery),
    actor: toTemporalActor(caller, workflowId),
    scope: temporalScope(settings),
    refusal: forbidTemporalCaller(settings, type),
    deliveryId: delivery.id,
    receivedAt: sentAt ?? (heardAt === undefined ? undefined : fromEpochMilliseconds(heardAt)),
  };
}
