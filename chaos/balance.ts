// Compares the books with each processor's own record of the money that it moved. Like the checker, it uses plain SQL.
import type pg from 'pg';
import type { Command } from './caller.js';
import type { Movement } from './movement.js';

const RECORDS = `
  with commands as (
    select * from jsonb_to_recordset($1) as _(key text, type text, cents int, happened boolean, "authorization" text)
  ), moved as (
    select * from jsonb_to_recordset($2) as _(processor text, type text, payment text, part text, gross int, fee int)
    union all
    select processor, case type when 'capture' then 'charge' else type end, payment, id, gross_minor, fee_minor from holdbook_sandbox.operations
  ), posted as (
    select journal_id, request_id, authorization_id, code, amount_minor
    from holdbook.entries join holdbook.journals on journals.id = journal_id join holdbook.accounts on accounts.id = account_id
  ), payments as (
    select *, processor || ' ' || processor_reference as name from holdbook.authorizations where processor not in ('wallet', 'silent')
  )`;

/** Each names some figures twice: as the processors have them, and as the books do. */
const FIGURES: [theirs: string, ours: string][] = [
  [
    // Only its callers know the balance of the processor that never reports.
    `select 'receivable:' || processor || ':USD', gross - fee from moved
     union all select code, amount_minor from posted join commands on key = request_id where code = 'receivable:silent:USD'`,
    `select code, balance_minor from holdbook.accounts where code like 'receivable:%'`,
  ],
  [
    `select 'bank:USD', -gross from moved where type = 'payout' union all select 'bank:USD', cents from commands where type = 'journal'`,
    `select code, balance_minor from holdbook.accounts where code like 'bank:%'`,
  ],
  [
    `select 'paid out by ' || processor, -gross from moved where type = 'payout'`,
    `select 'paid out by ' || split_part(other.code, ':', 2), bank.amount_minor from posted as bank join posted as other using (journal_id)
     where bank.code like 'bank:%' and other.code like 'receivable:%'`,
  ],
  [
    `select concat_ws(' ', processor, payment, account), amount from moved, lateral (values
       ('receivable', gross - fee), ('expense:fees', fee),
       (case type when 'charge' then 'revenue:sales' when 'refund' then 'revenue:refunds' else 'expense:chargebacks' end, -gross)
     ) as _(account, amount) where payment is not null`,
    `select name || ' ' || account, amount_minor from posted join payments on id = authorization_id,
       substring(code from '^(receivable|revenue:[a-z]+|expense:[a-z]+)') as account where account is not null`,
  ],
  [
    `select concat_ws(' ', processor, payment, 'count of', type, part, 'of', abs(gross)), 1 from moved where type in ('charge', 'refund')`,
    `select concat_ws(' ', name, 'count of', type, part.processor_reference, 'of', amount_minor), 1 from (
       select 'charge' as type, authorization_id, processor_reference, amount_minor from holdbook.captures
       union all select 'refund', authorization_id, processor_reference, amount_minor from holdbook.refunds
     ) as part join payments on id = authorization_id`,
  ],
  [
    // A command whose line came first posts nothing, so this is its trace.
    `select "authorization" || ' count of told ' || type || 's', 1 from commands where happened`,
    `select id || ' count of told ' || type || 's', 1 from (
       select 'capture' as type, authorization_id, evidence from holdbook.captures union all select 'refund', authorization_id, evidence from holdbook.refunds
       union all select 'dispute', authorization_id, evidence from holdbook.disputes, jsonb_array_elements(evidence #> '{told,steps}')
     ) as part join payments on id = authorization_id where processor = 'adyen' and part.evidence ->> 'told' is not null`,
  ],
];

export async function checkBalances(
  database: pg.Client,
  commands: readonly Command[],
  movements: readonly Movement[],
): Promise<string[]> {
  const problems: string[] = [];
  for (const [theirs, ours] of FIGURES) {
    const { rows } = await database.query<{ format: string }>(
      `${RECORDS} select format('processor and ledger differ: %s is %s there, and %s here', name, sum(theirs), sum(ours)) from (
         select name, figure as theirs, 0 as ours from (${theirs}) as _(name, figure)
         union all select name, 0, figure from (${ours}) as _(name, figure)
       ) as figures group by name having sum(theirs) <> sum(ours)`,
      [JSON.stringify(commands), JSON.stringify(movements)],
    );
    problems.push(...rows.map(({ format }) => format));
  }
  return problems;
}
