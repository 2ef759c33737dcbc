// One transaction of the posting path: lock, look up, decide in memory, write once.
import { sql } from 'slonik';
import { z } from 'zod';
import { systemAccount } from '../../domain/ledger/account.js';
import type { Journal } from '../../domain/ledger/journal.js';
import { couldBreach, findBreaches, findBreachOneByOne } from '../../domain/ledger/limit.js';
import { pastTheLock, refuseIfLocked } from '../../domain/ledger/lock.js';
import type { Authorization } from '../../domain/payment/authorization.js';
import { NO_RECORDS } from '../../domain/evidence/records.js';
import { stopFor } from '../../domain/risk/screening.js';
import { later, type Instant } from '../../domain/time.js';
import { prepared, type Connection } from '../database.js';
import { newId } from '../id.js';
import { LAST_MIGRATION } from '../migration.js';
import { AUTHORIZATION_COLUMNS, queuedRow, withParts } from '../payment/authorization.js';
import { commandInJson } from '../payment/command.js';
import { readRecords } from '../reconciliation/records.js';
import { Screening } from '../risk/screening.js';
import { arrayOf } from '../row.js';
import { answerId, storedAnswer } from '../ledger/answer.js';
import type { Plan, Posting, View } from './posting.js';
import { sparingUsersAccounts } from './refunding.js';
import { lockedAccount, Writes, type LockedAccount } from './writes.js';

function accountsOf(journals: readonly Journal[]): string[] {
  return [...new Set(journals.flatMap(({ legs }) => legs.map(({ account }) => account)))];
}

const batchHead = z.object({
  now: z.string(),
  installation: z.string(),
  answers: z.array(storedAnswer),
  queue: z.array(commandInJson),
});

async function openBatch(
  connection: Connection,
  postings: readonly Posting<unknown>[],
): Promise<z.infer<typeof batchHead> & { authorizations: Map<string, Authorization> }> {
  const ids = postings.flatMap(({ authorizationId }) => authorizationId ?? []);
  const keys = postings.flatMap((posting) => posting.keys);
  const asked = postings.flatMap(({ authorizationId, command }) => (command ? { authorizationId, ...command } : []));
  const [head, ...rows] = await connection.any(
    prepared(sql.unsafe`
    select now, holdbook.installation_id() as installation, answers, commands as queue, ${AUTHORIZATION_COLUMNS} from (select now, answers, commands, (auth).* from holdbook.open_batch(
      ${arrayOf(ids)}::text[], ${arrayOf(keys.map(({ scope }) => scope))}::text[], ${arrayOf(keys.map(({ key }) => key))}::text[],
      ${asked.length > 0 ? JSON.stringify(asked) : null}::json, ${LAST_MIGRATION})) as batch`),
  );
  return {
    ...batchHead.parse(head),
    authorizations: await withParts(
      connection,
      rows.map((row) => queuedRow.parse(row)),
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
  // The period lock is taken last, so that no posting waits for an account while an admin waits for it.
  return connection.any(
    prepared(sql.type(lockedAccount)`
    select id, code, type, currency, status, overdraft_limit_minor, balance_minor, version,
      encode(last_hash, 'hex') as last_hash, (select holdbook.open_from()) as open_from, greatest(clock_timestamp(), last_recorded_at) as now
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
  const breaches = plan.oneByOne
    ? findBreachOneByOne(journals, accounts, now)
    : [...findBreaches([...journals, ...(plan.rehearsal ?? [])], accounts, now)];
  const [first] = breaches;
  if (!first) return plan;
  const fact = journals.find((journal) => journal.fact);
  const overflow = plan.ifRefused && breaches.find(({ refusal }) => refusal.code === 'balance_overflow');
  if (fact && !overflow) {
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
  return plan.ifRefused((overflow ?? first).refusal, first.journal);
}

/**
 * Replaces a plan with a manual journal in the locked period, and moves any other journal out of it. What follows a journal
 * that was moved never comes before it, even once the lock is gone.
 */
function outsideTheLock<Result>(plan: Plan<Result>, openFrom: Instant | null, movedTo?: Instant): Plan<Result> {
  const first = openFrom === null ? movedTo : later(openFrom, movedTo);
  if (first === undefined || !plan.journals) return plan;
  for (const journal of plan.journals) {
    const refusal = refuseIfLocked(journal, first);
    if (refusal && plan.ifRefused) return plan.ifRefused(refusal, journal);
  }
  return { ...plan, journals: plan.journals.map((each) => pastTheLock(each, first)) };
}

/** Runs postings in order inside the caller's transaction. No two of them may share an authorization or a line. */
export async function runBatch(connection: Connection, postings: readonly Posting<unknown>[]): Promise<unknown[]> {
  const opened = await openBatch(connection, postings);
  const { authorizations, now: decidedAt, installation, answers: stored, queue: finished } = opened;
  const answers = new Map(stored.map((answer) => [answerId(answer), answer]));

  const authorizationOf = ({ authorizationId: id }: Posting<unknown>): Authorization | undefined =>
    id === undefined ? id : authorizations.get(id);
  const reading = postings.filter((posting) => {
    const authorization = authorizationOf(posting);
    // A dated command needs the times of the steps before it.
    const isDated = authorization?.commands.find(({ request }) => request?.body?.effectiveAt);
    return posting.records ?? authorization?.servicePeriod ?? authorization?.evidence ?? isDated;
  });
  const wanted = reading.map((posting) => ({
    ...posting.records,
    authorizationId: posting.authorizationId,
    servicePeriod: authorizationOf(posting)?.servicePeriod,
  }));
  const read = new Map(
    (await readRecords(connection, wanted, true)).map((records, index) => [reading[index], records]),
  );

  const finishedOf = new Map<string | undefined, typeof finished>();
  for (const each of finished)
    finishedOf.set(each.authorizationId, [...(finishedOf.get(each.authorizationId) ?? []), each]);
  const planned = postings.map((posting) => {
    const [authorization, records] = [authorizationOf(posting), read.get(posting)];
    if (authorization) authorization.records = records;
    const view: View = {
      now: decidedAt,
      installation,
      authorization,
      records: records ?? NO_RECORDS,
      answer: (key) => answers.get(answerId(key)),
      finished: posting.command ? (finishedOf.get(posting.authorizationId) ?? []) : [],
    };
    return { posting, view, plan: posting.plan(view) };
  });
  const screening = await Screening.begin(
    connection,
    planned.flatMap(({ plan }) => plan.screen?.observation ?? []),
  );
  const members = planned.map(({ posting, view, plan }) => {
    const { screen } = plan;
    const stop = screen && stopFor(screening.add(screen.observation, screen.settings), screen.settings);
    const screened = (each: Plan<unknown>): Plan<unknown> => (stop && each.screen?.ifStopped?.(stop)) ?? each;
    return { posting, view, plan: screened(plan), replan: () => screened(posting.plan(view)) };
  });

  const spare = await sparingUsersAccounts(
    connection,
    members.flatMap(({ plan, posting }) => (posting.authorizationId === undefined ? [] : (plan.journals ?? []))),
  );
  for (const member of members) member.plan = spare(member.plan);

  const posted = accountsOf(members.flatMap(({ plan }) => plan.journals ?? []));
  const rehearsed = accountsOf(members.flatMap(({ plan }) => plan.rehearsal?.filter(couldBreach) ?? []));

  const locked = await lockAccounts(connection, posted, rehearsed);
  const accounts = new Map(locked.map((account) => [account.code, account]));
  const openFrom = locked[0]?.openFrom ?? null;
  const recordedAt = locked.reduce((latest, { now }) => later(latest, now), later(decidedAt, openFrom ?? undefined));

  const writes = new Writes(accounts, recordedAt);
  const answeredHere = new Set<string>();
  const results = members.map(({ posting, view, plan: first, replan }) => {
    const overtaken = posting.keys.some((key) => answeredHere.has(answerId(key)));
    const dated = outsideTheLock(overtaken ? spare(replan()) : first, openFrom, view.records.movedTo);
    const plan = withinLimits(dated, accounts, recordedAt);
    writes.add(plan, plan.actor ?? posting.actor, view.authorization);
    for (const answer of plan.answers ?? []) {
      answers.set(answerId(answer), answer);
      answeredHere.add(answerId(answer));
    }
    return plan.result;
  });
  await writes.send(connection, screening.writes);
  await screening.storeAnomalies(connection);
  return results;
}
