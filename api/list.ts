// What the lists share: a period, metadata filters, and the whole list as CSV.
import { Readable } from 'node:stream';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { z } from 'zod';
import { toCsv, type Row } from '../domain/history/statement.js';
import { identifier, moment, text } from '../domain/input.js';
import { isRefusal } from '../domain/refusal.js';
import { readBetween } from '../store/calendar.js';
import type { Connection } from '../store/database.js';
import type { Between } from '../store/newest.js';
import { decodeCursor, type Page, type PageRequest } from '../store/page.js';
import { Refused } from './problem.js';
import { type Api, pageOf, pageQuery, section } from './route.js';

export const fromAndTo = { from: moment.optional(), to: moment.optional() };

/** A query with its `from` and `to` as instants. */
export async function withPeriod<Query extends Between>(
  connection: Connection,
  zone: string,
  query: Query,
): Promise<Query> {
  const period = await readBetween(connection, zone, query);
  if (isRefusal(period)) throw new Refused(period);
  return { ...query, ...period };
}

const METADATA = 'metadata.';

/** Lets a query have any number of `metadata.<key>`, and still no other field that it does not know. */
function allowingMetadata(query: z.ZodObject): z.ZodObject {
  return query.catchall(text(500)).superRefine((given, context) => {
    const isKey = (name: string): boolean =>
      name.startsWith(METADATA) && identifier.safeParse(name.slice(METADATA.length)).success;
    const keys = Object.keys(given).filter((name) => !Object.hasOwn(query.shape, name) && !isKey(name));
    if (keys.length > 0) context.addIssue({ code: 'unrecognized_keys', keys });
  });
}

function metadataIn(query: object): Record<string, string> {
  const pairs = Object.entries<string>({ ...query }).filter(([name]) => name.startsWith(METADATA));
  return Object.fromEntries(pairs.map(([name, value]) => [name.slice(METADATA.length), value]));
}

/** Reads every page, and sends each as it comes. The first is read before the answer starts, so that it can still be refused. */
export async function sendCsv<Item>(
  reply: FastifyReply,
  columns: string[],
  read: (page: PageRequest<never>) => Promise<Page<Item>>,
  rowsOf: (item: Item) => object | object[] = (item) => item as object,
): Promise<FastifyReply> {
  const limit = 1000;
  const flat = (row: object): Partial<Row> =>
    Object.fromEntries(
      Object.entries(row).map(([name, value]) => [name, value instanceof Object ? JSON.stringify(value) : value]),
    );
  let page = await read({ limit });
  async function* lines(): AsyncGenerator<string> {
    for (let header = true; ; header = false) {
      yield toCsv({ columns, data: page.data.flatMap(rowsOf).map(flat) }, { header });
      if (page.nextCursor === null) return;
      page = await read({ limit, cursor: decodeCursor(page.nextCursor) as never });
    }
  }
  return reply.type('text/csv; charset=utf-8').send(Readable.from(lines()));
}

interface List<Filters extends z.ZodRawShape, Cursor, Item extends z.ZodObject> {
  tag: string;
  operationId: string;
  summary: string;
  position: z.ZodType<Cursor>;
  filters: Filters;
  byMetadata?: true;
  item: Item;
  read: (
    query: Partial<z.output<z.ZodObject<Filters>>> & PageRequest<Cursor> & { metadata: Record<string, string> },
    request: FastifyRequest,
  ) => Promise<Page<z.output<Item>>>;
  /** By default a row is an item, with any nested value as JSON. */
  csv?: { columns: string[]; rowsOf: (item: z.output<Item>) => object[] };
}

/** Adds a list's route, and beside it `<path>.csv`, which takes the same filters and answers with every page. */
export function listRoutes<Filters extends z.ZodRawShape, Cursor, Item extends z.ZodObject>(
  api: Api,
  path: string,
  { tag, operationId, summary, position, filters, byMetadata, item, read, csv }: List<Filters, Cursor, Item>,
): void {
  const optional = z.strictObject(filters).partial();
  const taking = (query: z.ZodObject): { querystring: z.ZodObject; description?: string } =>
    byMetadata
      ? { querystring: allowingMetadata(query), description: 'It also filters by any `metadata.<key>`.' }
      : { querystring: query };
  const ask = (request: FastifyRequest, page?: PageRequest<Cursor>): ReturnType<typeof read> => {
    const query = request.query as Parameters<typeof read>[0];
    return read({ ...query, ...page, metadata: metadataIn(query) }, request);
  };
  const route = section(tag);
  api.get(
    path,
    route(operationId, summary, { 200: pageOf<z.ZodType>(item) }, taking(pageQuery(position).extend(optional.shape))),
    (request) => ask(request),
  );
  const asCsv: object = { 200: { content: { 'text/csv': { schema: z.string() } } } };
  api.get(
    `${path}.csv`,
    {
      config: { staffOnly: true },
      ...route(`${operationId}AsCsv`, 'The same, whole, as CSV', asCsv, taking(optional)),
    },
    (request, reply) =>
      sendCsv(reply, csv?.columns ?? Object.keys(item.shape), (page) => ask(request, page), csv?.rowsOf),
  );
}
