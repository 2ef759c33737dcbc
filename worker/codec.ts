// What the worker does with a payload that it cannot decrypt.
import { fileURLToPath } from 'node:url';
import { defaultPayloadConverter, type DataConverter, type PayloadCodec } from '@temporalio/common';
import type { PayloadCipher } from '../client/codec.js';
import { UNDECRYPTABLE_ARGUMENT } from '../domain/names.js';

const FAILURE_CONVERTER = fileURLToPath(new URL('../workflows/failure.js', import.meta.url));

/**
 * An input, signal or update that cannot be decrypted becomes a malformed one, and is refused. What a worker wrote for an
 * activity has no stand-in: that task fails, so that a worker with the key can take it, and `onStranded` hears of it.
 */
export function workerConverter(cipher: PayloadCipher, onStranded?: (workflowId: string) => void): DataConverter {
  const codec: PayloadCodec = {
    encode: (payloads) => cipher.encode(payloads),
    async decode(payloads, context) {
      if (context?.type !== 'activity')
        return payloads.map(
          (each) => cipher.decrypt(each) ?? defaultPayloadConverter.toPayload(UNDECRYPTABLE_ARGUMENT),
        );
      try {
        return await cipher.decode(payloads);
      } catch (error) {
        onStranded?.(context.workflowId ?? '');
        throw error;
      }
    },
  };
  return { payloadCodecs: [codec], failureConverterPath: cipher.writer && FAILURE_CONVERTER };
}
