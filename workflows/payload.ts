import { defaultPayloadConverter, type Payload, type PayloadConverter } from '@temporalio/common';
import { measureJson, PAYLOAD_LIMITS } from '../domain/json.js';
import { UNREADABLE_ARGUMENT } from '../domain/names.js';

/** The default converter throws on a payload that it cannot read, which would block the workflow for ever. */
export const payloadConverter: PayloadConverter = {
  toPayload: (value) => defaultPayloadConverter.toPayload(value),
  fromPayload<Value>(payload: Payload): Value {
    try {
      if (payload.data && measureJson(payload.data, PAYLOAD_LIMITS).excess) return UNREADABLE_ARGUMENT as Value;
      const value = defaultPayloadConverter.fromPayload<Value>(payload);
      if (!ArrayBuffer.isView(value)) return value;
    } catch {
      // Answered below, as a malformed command.
    }
    return UNREADABLE_ARGUMENT as Value;
  },
};
