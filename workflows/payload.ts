import { defaultPayloadConverter, type Payload, type PayloadConverter } from '@temporalio/common';
import { UNREADABLE_ARGUMENT } from '../domain/names.js';

/** Far deeper JSON can be read, and then overflows the stack when it is passed on to an activity. */
const MAX_DEPTH = 32;

function isShallow(value: unknown, depth: number): boolean {
  if (typeof value !== 'object' || value === null) return true;
  return depth > 0 && Object.values(value).every((item) => isShallow(item, depth - 1));
}

/** The default converter throws on a payload that it cannot read, which would block the workflow for ever. */
export const payloadConverter: PayloadConverter = {
  toPayload: (value) => defaultPayloadConverter.toPayload(value),
  fromPayload<Value>(payload: Payload): Value {
    try {
      const value = defaultPayloadConverter.fromPayload<Value>(payload);
      if (!ArrayBuffer.isView(value) && isShallow(value, MAX_DEPTH)) return value;
    } catch {
      // Answered below, as a malformed command.
    }
    return UNREADABLE_ARGUMENT as Value;
  },
};
