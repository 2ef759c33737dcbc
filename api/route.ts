// What every route file shares.
import { isUtf8 } from 'node:buffer';
import type { Readable } from 'node:stream';
import type {
  FastifyBaseLogger,
  FastifyInstance,
  FastifySchema,
  RawReplyDefaultExpression,
  RawRequestDefaultExpression,
  RawServerDefault,
} from 'fastify';
import type { ZodTypeProvider } from 'fastify-type-provider-zod';
import { z } from 'zod';
import type { Dependencies } from '../activities/dependencies.js';
import type { Relay } from '../activities/payment/relay.js';
import type { Continuity } from '../activities/recovery/continuity.js';
import type { PayloadCipher } from '../client/codec.js';
import type { Holdbook } from '../client/index.js';
import { identifier } from '../domain/input.js';
import { isUuid } from '../domain/ledger/account.js';
import type { Settings } from '../domain/settings.js';
import type { Database } from '../store/database.js';
import { NO_ID } from '../store/id.js';
import type { Ledger } from '../store/posting/ledger.js';
import { decodeCursor } from '../store/page.js';

export type Api = FastifyInstance<
  RawServerDefault,
  RawRequestDefaultExpression,
  RawReplyDefaultExpression,
  FastifyBaseLogger,
  ZodTypeProvider
>;

export interface Backend {
  ledger: Ledger;
  /** For history and statements only. It is the ledger's own database unless a replica is set. */
  replica: Database;
  holdbook: Holdbook;
  continuity: Continuity;
  cipher: PayloadCipher;
  settings: Settings;
  countryOf?: Dependencies['countryOf'];
  temporalUiUrl?: string | undefined;
  /** Where Temporal's core serves its metrics, in a process that has a worker. */
  workerMetricsAddress?: string;
}

/** What the API has beside its backend, to run the steps that call no processor. */
export interface ApiBackend extends Backend {
  dependencies: Dependencies;
  relay: Relay;
  /** How many more commands may wait for a worker. */
  waitingRoom: { free: number };
}

type Describe = <Response, Input extends FastifySchema>(
  operationId: string,
  summary: string,
  response: Response,
  input?: Input,
) => { schema: Input & { response: Response } };

/** Describes the routes of one section of the OpenAPI document: the name that generated clients give each, and what it does, answers and takes. */
export function section(tag: string): Describe {
  return (operationId, summary, response, input = {} as never) => ({
    schema: { tags: [tag], operationId, summary, response, ...input },
  });
}

/** `end-of-day` becomes `EndOfDay`. */
export function capitalized(name: string): string {
  return name.replace(/(?:^|-)(.)/g, (_match, letter: string) => letter.toUpperCase());
}

/** An answer that is JSON or CSV, as its caller chooses. */
export function jsonOrCsv<Json extends z.ZodType>(
  json: Json,
): { content: Record<string, { schema: Json | z.ZodType<string | Readable> }> } {
  return { content: { 'application/json': { schema: json }, 'text/csv': { schema: z.string() } } };
}

export const idParams = z.object({ id: identifier });

/** Text that is not a UUID names nothing, like the nil one. */
export function asUuid(id: string): string {
  return isUuid(id) ? id : NO_ID;
}

// Node reads header bytes as Latin-1, and a key must be the same text as when it is sent in JSON.
const idempotencyKey = z
  .string()
  .overwrite((value) => {
    const bytes = Buffer.from(value, 'latin1');
    return isUtf8(bytes) ? bytes.toString() : value;
  })
  .pipe(identifier);
export const withKey = z.looseObject({ 'idempotency-key': idempotencyKey });
export const withOptionalKey = withKey.partial();

const limit = z.coerce.number().int().min(1, 'use 1 to 1,000.').max(1000, 'use 1 to 1,000.');

export function pageQuery<Cursor>(
  position: z.ZodType<Cursor>,
  defaultLimit = 100,
): z.ZodObject<
  { limit: z.ZodDefault<typeof limit>; cursor: z.ZodOptional<z.ZodType<Cursor, string>> },
  z.core.$strict
> {
  const cursor = z.string().transform((text, context): Cursor => {
    try {
      return position.parse(decodeCursor(text));
    } catch {
      context.addIssue('send the nextCursor of the previous page, unchanged.');
      return z.NEVER;
    }
  });
  return z.strictObject({ limit: limit.default(defaultLimit), cursor: cursor.optional() });
}

export function pageOf<Item extends z.ZodType>(
  item: Item,
): z.ZodObject<{ data: z.ZodArray<Item>; nextCursor: z.ZodNullable<z.ZodString> }> {
  return z.object({ data: z.array(item), nextCursor: z.string().nullable() });
}
