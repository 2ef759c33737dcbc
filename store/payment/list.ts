// Lists across payments, newest first.
import { sql } from 'slonik';
import { z } from 'zod';
import type { KeyScope } from '../../domain/actor.js';
import { CURRENCIES, exponentOf, inMinorUnits } from '../../domain/money.js';
import { disputeSchema, refundSchema } from '../../domain/payment/authorization.js';
import {
  viewAuthorization,
  viewDispute,
  viewRefund,
  type AuthorizationView,
  type ListedDispute,
  type ListedRefund,
} from '../../domain/payment/view.js';
import { WALLET } from '../../domain/settings.js';
import { allOf, type Connection, equalTo, type Fragment } from '../database.js';
import { between, hasMetadata, selectNewest, type NewestFirst } from '../newest.js';
import { toPage, type Page } from '../page.js';
import { queuedRow, WITH_QUEUE } from './authorization.js';

type Given<Name extends string> = Partial<Record<Name, string>>;

type AuthorizationFilters = Given<
  'status' | 'customer' | 'processor' | 'reference' | 'processorReference' | 'search' | 'currency' | 'account'
> &
  Amounts & { metadata?: Record<string, string> };
type Amounts = Given<'currency' | 'minAmount' | 'maxAmount'>;

function matching(search: string): Fragment {
  return sql.fragment`id in (
    select id from holdbook.authorizations
    where (id >= ${search} and id < ${`${search}\u{10FFFF}`}) or ${search} in (reference, customer, processor_reference)
    union select id from (select * from holdbook.authorizations order by created_at desc limit 10000) as newest
    where strpos(lower(concat_ws(' ', id collate "default", reference, customer, processor_reference)), lower(${search})) > 0)`;
}

/** A bound is in whole units of each payment's own currency. */
function ofAmount({ currency, minAmount, maxAmount }: Amounts): Fragment | false {
  if ((minAmount ?? maxAmount) === undefined) return false;
  const currencies = currency === undefined ? CURRENCIES : [currency];
  const ranges = [...new Set(currencies.map(exponentOf))].map((exponent) =>
    allOf(
      sql.fragment`currency = any(${sql.array(
        currencies.filter((code) => exponentOf(code) === exponent),
        'text',
      )})`,
      minAmount && sql.fragment`requested_minor >= ${inMinorUnits(minAmount, exponent, 'up')}`,
      maxAmount && sql.fragment`requested_minor <= ${inMinorUnits(maxAmount, exponent, 'down')}`,
    ),
  );
  return sql.fragment`(${sql.join(ranges, sql.fragment` or `)})`;
}

export async function listAuthorizations(
  connection: Connection,
  request: AuthorizationFilters & NewestFirst,
  { processors, accounts }: KeyScope = {},
): Promise<Page<AuthorizationView>> {
  const { status, customer, processor, reference, processorReference, search, currency, account: payer } = request;
  const filter = allOf(
    search && matching(search),
    processors && sql.fragment`processor = any(${sql.array(processors, 'text')})`,
    accounts &&
      sql.fragment`(processor <> ${WALLET.kind} or exists (
        select from unnest(${sql.array(accounts, 'text')}) as branch where starts_with(payer || ':', branch || ':')))`,
    equalTo({ status, customer, processor, reference, processorReference, currency, payer }),
    ofAmount(request),
    hasMetadata(request.metadata),
  );
  const listing = { table: 'authorizations', time: 'created_at', columns: WITH_QUEUE, row: queuedRow };
  const rows = await selectNewest(connection, { ...listing, filter }, request);
  return toPage(rows, request.limit, ({ createdAt, id }) => [createdAt, id], viewAuthorization);
}

const ofPayment = { currency: z.string(), processor: z.string() };
const WITH_PAYMENT = sql.fragment`listed.*,
  (select currency from holdbook.authorizations where id = authorization_id) as currency,
  (select processor from holdbook.authorizations where id = authorization_id) as processor`;
const PARTS = { time: 'created_at', columns: WITH_PAYMENT };

function partFilter({ status, processor }: Given<'status' | 'processor'>): Fragment {
  return allOf(
    equalTo({ status }),
    processor &&
      sql.fragment`authorization_id in (select id from holdbook.authorizations where processor = ${processor})`,
  );
}

export async function listRefunds(
  connection: Connection,
  request: Given<'status' | 'processor'> & NewestFirst,
): Promise<Page<ListedRefund>> {
  const listing = { ...PARTS, table: 'refunds', filter: partFilter(request), row: refundSchema.extend(ofPayment) };
  return toPage(
    await selectNewest(connection, listing, request),
    request.limit,
    ({ createdAt, id }) => [createdAt, id],
    (row) => ({ ...viewRefund(row, row.currency), authorizationId: row.authorizationId, processor: row.processor }),
  );
}

const UNDECIDED = sql.fragment`status not in ('won', 'lost', 'prevented', 'warning_closed')`;
const NO_DEADLINE = '9998-12-31T00:00:00.000000Z';

export async function listDisputes(
  connection: Connection,
  request: Given<'status' | 'processor' | 'order'> & NewestFirst & { undecided?: boolean },
): Promise<Page<ListedDispute>> {
  const { limit, cursor, undecided } = request;
  const row = disputeSchema.extend(ofPayment);
  const filter = allOf(
    partFilter(request),
    undecided !== undefined && (undecided ? UNDECIDED : sql.fragment`not (${UNDECIDED})`),
  );
  const [byDeadline, deadline] = [request.order === 'deadline', sql.fragment`coalesce(due_by, ${NO_DEADLINE})`];
  const rows = byDeadline
    ? await connection.any(sql.type(row)`
        select ${WITH_PAYMENT} from holdbook.disputes as listed
        where ${allOf(filter, between(sql.fragment`created_at`, request), cursor && sql.fragment`(${deadline}, id) > (${cursor[0]}, ${cursor[1]})`)}
        order by ${deadline}, id limit ${limit + 1}`)
    : await selectNewest(connection, { ...PARTS, table: 'disputes', filter, row }, request);
  return toPage(
    rows,
    limit,
    ({ createdAt, dueBy, id }) => [byDeadline ? (dueBy ?? NO_DEADLINE) : createdAt, id],
    (each) => ({
      ...viewDispute(each, each.currency),
      authorizationId: each.authorizationId,
      processor: each.processor,
    }),
  );
}
