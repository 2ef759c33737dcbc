import { isDeepStrictEqual } from 'node:util';
import type { Answer } from '../../client/index.js';

function describe(values: object): string {
  return Object.entries(values)
    .map(([name, value]) => `${name} ${typeof value === 'object' ? JSON.stringify(value) : String(value)}`)
    .join(', ');
}

/** Throws unless each expected field has its value. Returns them, in words. */
export function expectFields(actual: Record<string, unknown>, expected: object): string {
  const seen = Object.fromEntries(Object.keys(expected).map((name) => [name, actual[name]]));
  if (isDeepStrictEqual(seen, expected)) return describe(seen);
  const why = typeof actual.detail === 'string' ? ` ${actual.detail}` : '';
  throw new Error(`Expected ${describe(expected)}, and saw ${describe(seen)}.${why}`);
}

export function flat(answer: Answer): Record<string, unknown> {
  const outcome = answer.ok ? { answer: 'ok' } : { answer: answer.code, detail: answer.detail };
  return { ...answer.authorization, ...outcome, replayed: answer.replayed };
}
