// What the worker does with a payload that it cannot decrypt.
import { fileURLToPath } from 'node:url';
import { defaultPayloadConverter, type DataConverter, type Payload, type PayloadCodec } from '@temporalio/common';
import type { PayloadCipher } from '../client/codec.js';
import { UNDECRYPTABLE_ARGUMENT } from '../domain/names.js';

const FAILURE_CONVERTER = fileURLToPath(new URL('../workflows/failure.js', import.meta.url));

/** What a hold hands to its next run hides nothing, and its signals cannot be named without it. */
function isSignalCount({ data }: Payload): boolean {
  return /^\{"signalCount":\d+\}$/.test(Buffer.from(data?.subarray(0, 40) ?? []).toString());
}

/**
 * An input, signal or update that cannot be decrypted becomes a malformed one, and is refused. What a worker wrote for an
 * activity has no stand-in: that task fails, so that a worker with the key can take it. `onUndecryptable` hears of both.
 */
export function workerConverter(cipher: PayloadCipher, onUndecryptable?: (workflowId: string) => void): DataConverter {
  const codec: PayloadCodec = {
    encode: (payloads) => Promise.resolve(payloads.map((each) => (isSignalCount(each) ? each : cipher.encrypt(each)))),
    decode: (payloads, context) =>
      cipher.decode(payloads).catch((error: unknown) => {
        if (context && 'workflowId' in context && context.workflowId) onUndecryptable?.(context.workflowId);
        if (context?.type === 'activity') throw error;
        return payloads.map(
          (each) => cipher.decrypt(each) ?? defaultPayloadConverter.toPayload(UNDECRYPTABLE_ARGUMENT),
        );
      }),
  };
  return { payloadCodecs: [codec], failureConverterPath: cipher.writer && FAILURE_CONVERTER };
}
