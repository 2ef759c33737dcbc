// One transaction of the posting path: lock, look up, decide in memory, write once.
import { sql } from 'slonik';
import { z } from 'zod';
import type { Actor } from '../../domain/actor.js';
import type { NewAlert } from '../../domain/event/alert.js';
import type { NewEvent } from '../../domain/event/event.js';
import { accountSchema, systemAccount } from '../../domain/ledger/account.js';
import type { Journal } from '../../domain/ledger/journal.js';
import { couldBreach, findBreaches } from '../../domain/ledger/limit.js';
import { type Authorization, authorizationRow } from '../../domain/payment/authorization.js';
import type { Refusal } from '../../domain/refusal.js';
import type { Observation } from '../../domain/risk/detector.js';
import type { Sighting } from '../../domain/risk/screening.js';
import type { RiskSettings } from '../../domain/settings.js';
import type { Instant } from '../../domain/time.js';
import { prepared, type Connection } from '../database.js';
import { newId } from '../id.js';
import { withParts } from '../payment/authorization.js';
import { Screening } from '../risk/screening.js';
import { arrayOf } from '../row.js';
import { answerId, storedAnswer, type AnswerKey, type StoredAnswer } from './answer.js';
import type { EntryRow } from './insert.js';
import { Writes } from './writes.js';

/** What a posting sees, under lock. */
export interface View {
  now: Instant;
  authorization: Authorization | undefined;
  answer: (key: AnswerKey) => StoredAnswer | undefined;
  /** What the risk checks made of this posting's observation. */
  sightings: readonly Sighting[];
}

/** What a posting wants committed, all or nothing. */
export interface Plan<Result> {
  result: Result;
  journals?: Journal[];
  /** Journals that are checked against the accounts' rules, but not posted. */
  rehearsal?: Journal[];
  authorization?: Authorization;
  answers?: StoredAnswer[];
  events?: NewEvent[];
  alerts?: NewAlert[];
  /** Whole rows, each to be inserted or to replace the one with its id. */
  upserts?: { table: 'report_lines' | 'exceptions'; row: object }[];
  /** Who asked, if not the posting's own actor: as when it finishes someone else's intent. */
  actor?: Actor;
  /** Is given the entries of its journals as they will be stored, which saves reading them back. */
  written?: (entries: readonly EntryRow[]) => unknown;
  /** What to commit instead if the accounts refuse the journals. It cannot have journals of its own. */
  ifRefused?: (refusal: Refusal) => Plan<Result>;
}

export interface Posting<Result> {
  actor: Actor;
  authorizationId?: string;
  /** Every key whose answer `plan` may ask for or store. */
  keys: AnswerKey[];
  /** How many entries it may post, if that can be many. */
  weight?: number;
  /** Shared by postings that must run in order. After a fault in one, the rest are not judged. */
  series?: { fault?: unknown };
  /** What to screen before planning. It is committed with the plan, so it must be something that the plan does once. */
  observe?: (view: View) => [Observation, RiskSettings] | undefined;
  /** Pure, since it may run several times. */
  plan: (view: View) => Plan<Result>;
}

const lockedAccount = accountSchema
  .pick({ id: true, code: true, type: true, currency: true, status: true })
  .extend(accountSchema.pick({ overdraftLimitMinor: true, balanceMinor: true, version: true }).shape)
  .extend({ lastHash: z.string().nullable(), now: z.string() });
export type LockedAccount = z.infer<typeof lockedAccount>;

function accountsOf(journals: readonly Journal[]): string[] {
  return [...new Set(journals.flatMap(({ legs }) => legs.map(({ account }) => account)))];
}

const batchHead = z.object({ now: z.string(), answers: z.array(storedAnswer) });

async function beginBatch(
  connection: Connection,
  postings: readonly Posting<unknown>[],
): Promise<z.infer<typeof batchHead> & { authorizations: Map<string, Authorization> }> {
  const [ids, keys] = [
    postings.flatMap(({ authorizationId }) => authorizationId ?? []),
    postings.flatMap((posting) => posting.keys),
  ];
  const [head, ...rows] = await connection.any(
    prepared(sql.unsafe`
    select now, answers, (auth).* from holdbook.begin_batch(
      ${arrayOf(ids)}::text[], ${arrayOf(keys.map(({ scope }) => scope))}::text[], ${arrayOf(keys.map(({ key }) => key))}::text[])`),
  );
  return {
    ...batchHead.parse(head),
    authorizations: await withParts(
      connection,
      rows.map((row) => authorizationRow.parse(row)),
    ),
  };
}

async function lockAccounts(
  connection: Connection,
  posted: readonly string[],
  rehearsed: readonly string[],
): Promise<readonly LockedAccount[]> {
  if (posted.length + rehearsed.length === 0) return [];
  const firstUse = posted.flatMap((code) => systemAccount(code) ?? []).map((account) => ({ ...account, id: newId() }));
  // The clock is read after the lock and never runs backwards, so each account's entries are in order of recorded time.
  return connection.any(
    prepared(sql.type(lockedAccount)`
    select id, code, type, currency, status, overdraft_limit_minor, balance_minor, version,
      encode(last_hash, 'hex') as last_hash, greatest(clock_timestamp(), last_recorded_at) as now
    from holdbook.lock_accounts(${arrayOf([...posted, ...rehearsed])}::text[], ${JSON.stringify(firstUse)}::json)`),
  );
}

/** Replaces a plan that the accounts refuse. Money that has already moved is posted anyway, with an alert. */
function withinLimits<Result>(
  plan: Plan<Result>,
  accounts: ReadonlyMap<string, LockedAccount>,
  now: Instant,
): Plan<Result> {
  const journals = plan.journals ?? [];
  const breaches = [...findBreaches([...journals, ...(plan.rehearsal ?? [])], accounts, now)];
  const [first] = breaches;
  if (!first) return plan;
  const fact = journals.find((journal) => journal.fact);
  if (fact) {
    const alerts = breaches.map(({ account, refusal }) => ({
      kind: 'limit_overridden',
      subject: `${fact.id} ${account ?? ''}`,
      message: `Journal ${fact.id} was posted because its money had already moved, although ${refusal.detail}`,
      authorizationId: fact.authorizationId,
      account,
    }));
    return { ...plan, alerts: [...(plan.alerts ?? []), ...alerts] };
  }
  if (!plan.ifRefused) throw new Error(`A posting that cannot be refused was refused: ${first.refusal.detail}`);
  return plan.ifRefused(first.refusal);
}

/** Runs postings in order inside the caller's transaction. No two of them may share an authorization. */
export async function runBatch(connection: Connection, postings: readonly Posting<unknown>[]): Promise<unknown[]> {
  const { authorizations, now: decidedAt, answers: stored } = await beginBatch(connection, postings);
  const answers = new Map(stored.map((answer) => [answerId(answer), answer]));

  const viewed = postings.map((posting) => {
    const authorization =
      posting.authorizationId === undefined ? undefined : authorizations.get(posting.authorizationId);
    const view: View = { now: decidedAt, authorization, answer: (key) => answers.get(answerId(key)), sightings: [] };
    return { posting, view, observed: posting.observe?.(view) };
  });
  const screening = await Screening.lock(
    connection,
    viewed.flatMap(({ observed }) => observed?.[0].account ?? []),
  );
  const members = viewed.map(({ posting, view, observed }) => {
    if (observed) view.sightings = screening.add(...observed);
    return { posting, view, plan: posting.plan(view) };
  });

  const posted = accountsOf(members.flatMap(({ plan }) => plan.journals ?? []));
  const rehearsed = accountsOf(members.flatMap(({ plan }) => plan.rehearsal?.filter(couldBreach) ?? []));

  const locked = await lockAccounts(connection, posted, rehearsed);
  const accounts = new Map(locked.map((account) => [account.code, account]));
  const recordedAt = locked.reduce((latest, { now }) => (now > latest ? now : latest), decidedAt);

  const writes = new Writes(accounts, recordedAt);
  const answeredHere = new Set<string>();
  const results = members.map(({ posting, view, plan: first }) => {
    const overtaken = posting.keys.some((key) => answeredHere.has(answerId(key)));
    const plan = withinLimits(overtaken ? posting.plan(view) : first, accounts, recordedAt);
    writes.add(plan, plan.actor ?? posting.actor, view.authorization);
    for (const answer of plan.answers ?? []) {
      answers.set(answerId(answer), answer);
      answeredHere.add(answerId(answer));
    }
    return plan.result;
  });
  await writes.send(connection, screening.update);
  await screening.report(connection);
  return results;
}
