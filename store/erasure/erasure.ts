// Removing a person's data from every table but the hashed journals, in one transaction that also records the erasure.
import { sql } from 'slonik';
import { z } from 'zod';
import type { Actor } from '../../domain/actor.js';
import { ERASED, erasureView, whatStays, type Erasure, type ErasureRequest } from '../../domain/erasure.js';
import { authorizationRow } from '../../domain/payment/authorization.js';
import { isRefusal, refuse, type Refusal } from '../../domain/refusal.js';
import { FRAUD_REASON, OTHER_REASON } from '../../domain/risk/label.js';
import { sourceKeysOf } from '../../domain/risk/source.js';
import type { Settings } from '../../domain/settings.js';
import { allOf, briefly, type Connection, type Database, type Fragment } from '../database.js';
import { newId } from '../id.js';
import { toPage, type Page, type PageRequest } from '../page.js';
import { arrayOf } from '../row.js';
import { insertEvents } from '../timeline.js';
import { findPerson, findRemains, type Person } from './person.js';

/** Names a person in Temporal without saying who they are. */
function digestOf(subjectType: Fragment, subject: Fragment): Fragment {
  return sql.fragment`left(md5(concat_ws(' ', holdbook.installation_id(), ${subjectType}, ${subject})), 16)`;
}

/** In the order in which postings lock. */
function statementsFor({ payments, accounts }: Person, sources: readonly string[]): Fragment[] {
  const [ids, codes] = [sql.fragment`${arrayOf(payments)}::text[]`, sql.fragment`${arrayOf(accounts)}::text[]`];
  const theirs = sql.fragment`authorization_id = any(${ids})`;
  const clean = (column: string): Fragment =>
    sql.fragment`${sql.identifier([column])} = holdbook.without_personal(${sql.identifier([column])})`;
  // The risk model's labels follow from a dispute's reason.
  const fraud = sql.fragment`case when reason ~* ${FRAUD_REASON} and reason !~* ${OTHER_REASON} then 'fraudulent' end`;
  const lines = sql.fragment`select id from holdbook.report_lines where ${theirs} union
    select line.id from holdbook.authorizations as auth join holdbook.report_lines as line
      on coalesce(payment, '') collate "C" = processor_reference and line.processor = auth.processor where auth.id = any(${ids})`;
  return [
    sql.fragment`delete from holdbook.risk_profiles where account = any(${arrayOf(sources)}::text[])`,
    sql.fragment`update holdbook.risk_profiles set profile = json_strip_nulls(json_build_object(
      'screened', profile -> 'screened', 'trail', json_build_object('frauds', profile #> '{trail,frauds}')))
      where account = any(${codes} || array(select payer from holdbook.authorizations where id = any(${ids}) and customer is not null
        and processor_kind <> 'wallet' and ${accounts.length > 0}))`,
    sql.fragment`update holdbook.authorizations set description = null, statement_descriptor = null, metadata = '{}',
      recovery = recovery || '{"isErased": true}',
      payment_method = case when payment_method is not null then ${ERASED} end,
      context = jsonb_strip_nulls(jsonb_build_object('merchant', context -> 'merchant')) where id = any(${ids})`,
    sql.fragment`update holdbook.captures set reason = null, ${clean('evidence')} where ${theirs}`,
    sql.fragment`update holdbook.refunds set reason = null, ${clean('evidence')}, ${clean('terms')} where ${theirs}`,
    sql.fragment`update holdbook.disputes set reason = ${fraud},
      evidence = jsonb_set(evidence, '{told,reason}', coalesce(to_jsonb(${fraud}), 'null'), false) where ${theirs}`,
    sql.fragment`update holdbook.commands set ip = null, user_agent = null where ${theirs} and coalesce(ip, user_agent) is not null`,
    sql.fragment`update holdbook.operations set last_error = null
      where id in (select operation_id from holdbook.commands where ${theirs}) and last_error is not null`,
    sql.fragment`update holdbook.report_lines set description = null where id in (${lines}) and description is not null`,
    sql.fragment`update holdbook.sightings set ${clean('reading')} where line_id in (${lines})`,
    sql.fragment`update holdbook.exceptions set ${clean('resolution')} where ${theirs} and resolution is not null`,
    sql.fragment`update holdbook.risk_labels set ${clean('mark')} where ${theirs}`,
    sql.fragment`update holdbook.anomalies set evidence = ${ERASED}, ${clean('resolution')} where ${theirs} or account = any(${codes})`,
    sql.fragment`update holdbook.alerts set ${clean('acknowledgement')}
      where acknowledgement is not null and (${theirs} or account = any(${codes}))`,
    sql.fragment`update holdbook.accounts set given_name = null, given_metadata = null
      where code = any(${codes}) and (given_name is not null or given_metadata is not null)`,
    sql.fragment`select holdbook.erase_events(${ids}, ${codes} || array(select id::text from holdbook.exceptions where ${theirs}))`,
    sql.fragment`insert into holdbook.erased_payments select unnest(${ids}) on conflict do nothing`,
  ];
}

/** A command that is not finished still needs its request, and each attempt must send its processor the very same one. */
async function refuseIfPending(connection: Connection, { payments }: Person): Promise<Refusal | undefined> {
  const id = await connection.maybeOneFirst(sql.type(z.object({ id: z.string() }))`
    select id from unnest(${arrayOf(payments)}::text[]) as id where holdbook.queue_of(id) is not null limit 1`);
  if (id === null) return undefined;
  return refuse(
    'payment_pending',
    `Nothing was erased, because a command on the payment ${id} is not finished. Send this again once its pendingCommands are empty.`,
  );
}

export function erase(
  database: Database,
  { wallets }: Settings,
  request: ErasureRequest,
  actor: Actor,
): Promise<Erasure | Refusal> {
  return briefly(database, async (connection) => {
    const person = await findPerson(connection, wallets, request);
    if (isRefusal(person)) return person;
    const pending = await refuseIfPending(connection, person);
    if (pending) return pending;
    const { subjectType, subject, payments } = person;
    const stays = whatStays(await findRemains(connection, wallets, person));
    const digest = digestOf(sql.fragment`${subjectType}::text`, sql.fragment`${subject}::text`);
    // First, since the guards let an event or a command change only beside this row.
    const erasure = await connection.one(sql.type(erasureView)`
      insert into holdbook.erasures (id, subject_type, subject, digest, payments, stays, actor)
      values (${newId()}, ${subjectType}, ${subject}, ${digest} || ' ' || floor(extract(epoch from now())), ${payments.length},
        ${JSON.stringify(stays)}::jsonb, ${JSON.stringify(actor)}::jsonb) returning *`);
    const origins = await connection.any(sql.type(authorizationRow.pick({ context: true, paymentMethod: true }))`
      select distinct context, payment_method from holdbook.authorizations where id = any(${arrayOf(payments)}::text[])`);
    for (const statement of statementsFor(person, origins.flatMap(sourceKeysOf)))
      await connection.query(sql.unsafe`${statement}`);
    const { id, createdAt } = erasure;
    const data = { id, subjectType, subject, payments: payments.length };
    await connection.query(sql.unsafe`${insertEvents([{ id, type: 'erasure.completed', data, createdAt, ...actor }])}`);
    return erasure;
  });
}

/** Of the erasures that Temporal's mark lists, the ones that this database lacks and whose person it has. */
export async function findUndoneErasures(connection: Connection, digests: string[]): Promise<ErasureRequest[]> {
  const lacking = await connection.anyFirst(sql.type(z.object({ person: z.string() }))`
    select distinct split_part(digest, ' ', 1) as person from (
      select unnest(${arrayOf(digests)}::text[]) except select digest from holdbook.erasures) as lacking (digest)`);
  if (lacking.length === 0) return [];
  const people = await connection.any(sql.type(z.object({ type: z.string(), subject: z.string() }))`
    select * from (
      select distinct 'customer', customer collate "C" from holdbook.authorizations where customer is not null
      union all select 'authorization', id from holdbook.authorizations
      union all select 'account', code from holdbook.accounts
    ) as person (type, subject) where ${digestOf(sql.fragment`type`, sql.fragment`subject`)} = any(${arrayOf(lacking)}::text[])`);
  return people.map(({ type, subject }) => ({ [type]: subject }));
}

/** Newest first. */
export async function listErasures(
  connection: Connection,
  { limit, cursor }: PageRequest<string>,
): Promise<Page<Erasure>> {
  const rows = await connection.any(sql.type(erasureView)`
    select * from holdbook.erasures where ${allOf(cursor && sql.fragment`id < ${cursor}`)} order by id desc limit ${limit + 1}`);
  return toPage(rows, limit, ({ id }) => id);
}
