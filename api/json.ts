// Reading and checking JSON requests.
import { isUtf8 } from 'node:buffer';
import type { FastifyInstance } from 'fastify';
import type { z } from 'zod';
import { parse, storable } from '../domain/input.js';
import { measureJson, type JsonLimits } from '../domain/json.js';
import { invalid, isRefusal } from '../domain/refusal.js';
import { Refused } from './problem.js';

declare module 'fastify' {
  interface FastifyRequest {
    /** How large its JSON body is, as it was sent. */
    bodySize: { bytes: number; values: number } | null;
  }
}

/** No valid request comes past these. A batch can have 600,000 entries of three values each, or 500,000 metadata keys. */
const LIMITS: JsonLimits = {
  depth: 32,
  items: 10_000,
  fields: 100,
  containers: 700_000,
  values: 2_000_000,
  names: 500_100,
};

const PROBLEMS: Record<keyof JsonLimits, string> = {
  depth: 'it is nested too deeply. No request has over 32 levels.',
  items: 'it is too long. No list takes over 10,000 items.',
  fields: 'it has too many fields. Metadata takes 50, and no object takes more.',
  containers: 'it has over 700,000 lists and objects. Send less at a time.',
  values: 'it has over 2,000,000 values. Send less at a time.',
  names: 'it has over 500,000 different field names. Send less at a time.',
};

/** Refuses a body that would take far more memory and time to parse than any valid one. Gives its number of values. */
export function checkJsonSize(body: Buffer, wider: Partial<JsonLimits> = {}): number {
  const { values, excess } = measureJson(body, { ...LIMITS, ...wider });
  if (excess) throw new Refused(invalid(storable(excess.path.join('.'), 250) || 'body', PROBLEMS[excess.limit]));
  return values;
}

function readJson(body: Buffer): unknown {
  if (!isUtf8(body)) throw new Refused({ code: 'unreadable', detail: 'The body is not UTF-8.' });
  try {
    return body.length === 0 ? undefined : JSON.parse(new TextDecoder().decode(body));
  } catch (error) {
    // The parser's own message quotes the body, which may hold a card number.
    const position = /position \d+/.exec(String(error))?.[0];
    throw new Refused({
      code: 'unreadable',
      detail: `The body is not valid JSON${position ? `, at ${position}` : ''}.`,
    });
  }
}

export function acceptJson(api: FastifyInstance): void {
  api.removeAllContentTypeParsers();
  api.decorateRequest('bodySize', null);
  api.addContentTypeParser('application/json', { parseAs: 'buffer' }, (request, body: Buffer, done) => {
    let value: unknown;
    try {
      request.bodySize = { bytes: body.length, values: checkJsonSize(body) };
      value = readJson(body);
    } catch (error) {
      done(error as Error);
      return;
    }
    done(null, value);
  });
  api.setValidatorCompiler<z.ZodType>(({ schema, httpPart }) => (input: unknown) => {
    // A command with no body takes its defaults.
    const value = parse(schema, input ?? {}, httpPart);
    return isRefusal(value) ? { error: new Refused(value) } : { value };
  });
  // Response schemas type the handlers and describe the API. Checking every response again would only cost time.
  api.setSerializerCompiler(() => JSON.stringify);
}
