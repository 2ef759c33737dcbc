// Reading and checking JSON requests.
import { isUtf8 } from 'node:buffer';
import type { FastifyInstance } from 'fastify';
import type { z } from 'zod';
import { parse } from '../domain/input.js';
import { isRefusal } from '../domain/refusal.js';
import { Refused } from './problem.js';

function readJson(body: Buffer): unknown {
  if (!isUtf8(body)) return new Refused({ code: 'unreadable', detail: 'The body is not UTF-8.' });
  try {
    return body.length === 0 ? undefined : JSON.parse(new TextDecoder().decode(body));
  } catch (error) {
    // The parser's own message quotes the body, which may hold a card number.
    const position = /position \d+/.exec(String(error))?.[0];
    return new Refused({
      code: 'unreadable',
      detail: `The body is not valid JSON${position ? `, at ${position}` : ''}.`,
    });
  }
}

export function acceptJson(api: FastifyInstance): void {
  api.removeAllContentTypeParsers();
  api.addContentTypeParser('application/json', { parseAs: 'buffer' }, (_request, body: Buffer, done) => {
    const value = readJson(body);
    if (value instanceof Refused) done(value);
    else done(null, value);
  });
  api.setValidatorCompiler<z.ZodType>(({ schema, httpPart }) => (input: unknown) => {
    // A command with no body takes its defaults.
    const value = parse(schema, input ?? {}, httpPart);
    return isRefusal(value) ? { error: new Refused(value) } : { value };
  });
  // Response schemas type the handlers and describe the API. Checking every response again would only cost time.
  api.setSerializerCompiler(() => JSON.stringify);
}
