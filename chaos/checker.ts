// Compares three records: what callers were told, what the processor did, and the ledger. It reads them with plain
// SQL, and shares no code with what it checks.
import type pg from 'pg';
import type { Command } from './caller.js';

const JOURNAL_KINDS = {
  authorize: 'hold',
  capture: 'capture',
  void: 'release',
  increment: 'increment',
  decrement: 'decrement',
  extend: null,
  abandon: 'release',
  refund: 'refund',
  dispute: 'chargeback',
  journal: 'manual',
};

/** Each journal, with the cents that it moved: on its holding account, or on refunds, or else in all. */
const MOVED = `
  select journal.id, authorization_id, request_id, kind, manual, journal.metadata ->> 'transaction' as movement,
    coalesce(abs(sum(amount_minor) filter (where code like 'holding:%')), sum(amount_minor) filter (where code like 'revenue:refunds:%'),
      sum(amount_minor) filter (where amount_minor > 0))::int as cents
  from holdbook.journals as journal join holdbook.entries on journal_id = journal.id join holdbook.accounts on accounts.id = account_id
  group by journal.id`;

/** What a report or a webhook may post without a command. balance.ts compares those with the processors' own records. */
const HEARD = `case when authorization_id is null then not manual else processor in ('stripe', 'adyen') end`;

interface Posted {
  request: string;
  kind: string;
  authorization: string | null;
  cents: number[];
  heard: boolean;
  /** Two of its journals are for one movement. */
  repeats: boolean;
}

/** `misreported` are the payments that a wrong report has named. */
export async function checkCallers(
  database: pg.Client,
  commands: readonly Command[],
  misreported: ReadonlySet<string>,
): Promise<string[]> {
  const { rows } = await database.query<Posted>(
    `select request_id as request, kind, authorization_id as authorization, array_agg(cents) as cents, bool_and(${HEARD}) as heard,
       count(*) > greatest(count(distinct movement), 1) as repeats
     from (${MOVED}) as moved left join holdbook.authorizations as auth on auth.id = authorization_id group by 1, 2, 3`,
  );
  const posted = new Map<string, number[]>();
  for (const { request, kind, cents } of rows)
    posted.set(`${request} ${kind}`, [...(posted.get(`${request} ${kind}`) ?? []), ...cents]);
  const repeated = new Set(rows.filter(({ repeats }) => repeats).map(({ request, kind }) => `${request} ${kind}`));
  const noted = await database.query<{ request: string }>(
    `select request_id as request from holdbook.events where type = 'command.refused'`,
  );
  const refused = new Set(noted.rows.map(({ request }) => request));
  const paymentOf = new Map(commands.map(({ key, authorization }) => [key, authorization]));
  const kindOf = ({ type, posts = JOURNAL_KINDS[type] }: Command): string => posts ?? 'nothing';
  const reported = new Set(
    rows
      .filter(({ request }) => !paymentOf.has(request))
      .map(({ authorization, kind }) => `${authorization ?? ''} ${kind}`),
  );

  const extended = await database.query<{ id: string; extensions: number }>(
    'select id, extensions from holdbook.authorizations where extensions > 0',
  );
  const extensionsOf = new Map(extended.rows.map(({ id, extensions }) => [id, extensions]));
  // Each hold that asked for it may have one capture that no command did.
  const automatic = new Set(
    commands.filter(({ body }) => 'autoCapture' in body && body.autoCapture).map((each) => each.authorization),
  );

  // A release also follows a deadline or a final capture, and the processor's record and the holding account check those.
  // The seller's balance checks its share of a chargeback.
  const asked = new Set(commands.map((command) => `${command.key} ${kindOf(command)}`));
  const unasked = rows
    .filter(
      ({ request, kind }) =>
        !asked.has(`${request} ${kind}`) && !/^(release|reinstatement|chargeback_share|refund_clawback)$/.test(kind),
    )
    .filter(
      ({ authorization, kind, cents }) =>
        !(kind === 'capture' && cents.length === 1 && automatic.delete(authorization ?? '')),
    )
    // A command that contradicts a wrong line also corrects what the line has posted.
    .filter(({ request, heard }) => (paymentOf.has(request) ? !misreported.has(paymentOf.get(request) ?? '') : !heard))
    .map(({ request, kind }) => `${request} ${kind}`);

  const wrong = commands.flatMap((command) => {
    const { key, authorization, cents, happened, posts, answers } = command;
    const journals = posted.get(`${key} ${kindOf(command)}`) ?? [];
    const [told, other] = new Set(answers.filter((answer) => answer !== 'signalled'));
    // A step of a dispute also brings its other movements into line with a wrong report, or with its withdrawal. Each
    // must then be posted once, and balance.ts checks what they come to.
    const corrects = command.type === 'dispute' && misreported.has(authorization);
    if (corrects ? repeated.has(`${key} ${kindOf(command)}`) : journals.length > 1)
      return `posted twice: ${key} has ${journals.length} journals`;
    if (answers.length === 0) return `stuck: ${key} never got an answer`;
    if (other !== undefined) return `two answers: ${key} was told ${answers.join(', ')}`;
    if (happened && told !== 'ok') return `refused although true: ${key} was told ${String(told)}`;
    if (command.type === 'extend') {
      const [count, due] = [
        extensionsOf.get(authorization) ?? 0,
        (told ?? (refused.has(key) ? '' : 'ok')) === 'ok' ? 1 : 0,
      ];
      return count === due ? [] : `extended ${count} times: ${key} was told ${String(told)}`;
    }
    if (posts === null) return [];
    // Its line came first. balance.ts checks that the books have it once, and as told.
    if (journals.length === 0 && happened && reported.has(`${authorization} ${kindOf(command)}`)) return [];
    if (journals.length === 0)
      return told === 'ok' || (told === undefined && !refused.has(key))
        ? `lost: ${key} was acknowledged, and left no trace`
        : [];
    if (told !== undefined && told !== 'ok') return `posted although refused: ${key} was told ${told}`;
    if (corrects) return [];
    return cents !== undefined && journals[0] !== cents
      ? `wrong amount: ${key} asked for ${cents} and moved ${String(journals[0])}`
      : [];
  });
  return [...wrong, ...unasked.map((each) => `nobody asked for: ${each}`)];
}

/** Each query returns only what is wrong. */
const QUERIES = [
  `with ledger as (
     select processor_reference as payment, case kind when 'chargeback' then 'dispute' when 'chargeback_reversal' then 'dispute_reversal' when 'release' then 'void' else kind end as type,
       case when kind not like '%crement' then cents end as cents, count(*) as count
     from (${MOVED}) as moved join holdbook.authorizations as auth on auth.id = authorization_id
     where processor = 'sandbox' and not (kind = 'release' and ended_by = 'capture') group by 1, 2, 3
   ), processor as (
     select payment, case when type = 'dispute' and gross_minor > 0 then 'dispute_reversal' else type end as type,
       case when type = 'dispute' then abs(gross_minor - fee_minor) when type not like '%crement' then amount_minor end as cents, count(*) as count
     from holdbook_sandbox.operations where type <> 'extend' and (type <> 'dispute' or gross_minor <> fee_minor) group by 1, 2, 3
   )
   select format('processor and ledger differ: %s of %s on %s is there %s times and here %s', type, cents, payment, coalesce(processor.count, 0), coalesce(ledger.count, 0))
   from (select payment, type, coalesce(cents, 0) as cents, count from ledger) as ledger
   full join (select payment, type, coalesce(cents, 0) as cents, count from processor) as processor using (payment, type, cents)
   where ledger.count is distinct from processor.count`,
  `select format('wrong balance: %s is %s, and it was given %s and spent %s', code, balance_minor, given, spent) from holdbook.accounts,
     lateral (select coalesce(sum(captured_minor - refunded_minor + (
       select coalesce(sum(amount_minor), 0) from holdbook.refunds where authorization_id = auth.id and terms ? 'to')), 0) as spent
       from holdbook.authorizations as auth where payer = code) as paid,
     lateral (select coalesce(-sum(amount_minor), 0) as given from holdbook.entries join holdbook.journals on journals.id = journal_id
       where account_id = accounts.id and manual) as funded
   where code like 'wallet:%' and balance_minor <> given - spent`,
  `select format('wrong balance: %s is %s, and should be %s', code, balance_minor, due) from holdbook.accounts join (
     select 'seller', coalesce(sum(greatest(captured_minor - refunded_minor - disputed_minor, 0)), 0) from holdbook.authorizations where shares is not null
     union all select 'credit', coalesce(sum(greatest(given - greatest(refunded_minor + disputed_minor - captured_minor, 0), 0)), 0)
     from (select authorization_id as id, sum(amount_minor) as given from holdbook.refunds where terms ? 'to' group by 1) as credit
     join holdbook.authorizations using (id)
   ) as owed (code, due) using (code) where balance_minor <> due`,
  `select format('never captured: %s expired', id) from holdbook.authorizations where auto_capture is not null and ended_by = 'expiry'`,
  `select format('stuck: %s is %s', id, status) from holdbook.authorizations where status in ('pending', 'held') or reservations is not null`,
  `select format('stuck: the %s of %s is %s', type, authorization_id, status) from holdbook.commands where status in ('waiting', 'running')`,
  `select format('stuck: the %s of %s is %s', type, authorization_id, status) from holdbook.operations where status in ('unsent', 'sent')`,
  `select format('stuck: the workflow of %s was never told of %s', authorization_id, id) from holdbook.wakeups`,
  `select format('stuck: %s still holds %s', code, balance_minor) from holdbook.accounts where code ~ '^(holding|refunding):' and balance_minor <> 0`,
  `select format('feed: the events of %s are missing, repeated or out of order', authorization_id) from (
     select authorization_id, sequence, position, row_number() over (partition by authorization_id order by position) as place
     from holdbook.events left join holdbook.feed on event_id = id where authorization_id is not null
   ) as fed where position is null or place <> sequence`,
  `select format('stuck: the webhook %s (%s) is %s', id, type, status) from holdbook.webhooks where status <> 'applied'`,
  `select format('stuck: the report %s is unfinished', id) from holdbook.reconciliations
   where completed_at is null or (withdrawal is not null and taken_back_at is null)`,
  `select format('open exception: %s: %s', kind, message) from holdbook.exceptions where status = 'open'`,
  `select format('suspense: %s is %s', code, balance_minor) from holdbook.accounts where code like 'suspense:%' and balance_minor <> 0`,
  `select format('alert: %s', message) from holdbook.alerts where kind like 'check%' or kind in ('excess_refund', 'auto_capture_refused')`,
];

/** What can be told from the books and the sandbox alone. */
export async function checkBooks(database: pg.Client): Promise<string[]> {
  const problems: string[] = [];
  await database.query('select holdbook.sequence_events()');
  for (const query of QUERIES)
    problems.push(...(await database.query<{ format: string }>(query)).rows.map(({ format }) => format));
  return problems;
}
