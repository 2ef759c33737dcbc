// Labels, and the counts of fraud that profiles keep of them.
import { sql } from 'slonik';
import { z } from 'zod';
import type { Actor } from '../../domain/actor.js';
import { invalid, type Refusal } from '../../domain/refusal.js';
import { secondOf } from '../../domain/risk/detector.js';
import {
  FRAUD_REASON,
  labelOf,
  labelRow,
  NO_CHARGEBACK,
  OTHER_REASON,
  type Label,
  type labelBody,
} from '../../domain/risk/label.js';
import { countFraud, isExempt, merchantKey } from '../../domain/risk/screening.js';
import type { RiskSettings } from '../../domain/settings.js';
import { readClock } from '../calendar.js';
import { briefly, type Connection, type Database } from '../database.js';
import { insertEvents } from '../timeline.js';
import { newId } from '../id.js';
import { findAnswer, fingerprintOf, replay, type StoredAnswer } from '../ledger/answer.js';
import { insertAnswers } from '../ledger/insert.js';
import { assignFrom, fieldsOf, rowInsert } from '../row.js';
import { Screening } from './screening.js';

const insertLabels = rowInsert('risk_labels', fieldsOf(labelRow));
const paymentRow = z.object({
  id: z.string(),
  payer: z.string(),
  currency: z.string(),
  merchant: z.string().nullable(),
  paidAt: z.string(),
});

export function findLabels(connection: Connection, ids: readonly string[]): Promise<readonly Label[]> {
  return connection.any(
    sql.type(labelRow)`select * from holdbook.risk_labels where authorization_id = any(${sql.array(ids, 'text')})`,
  );
}

type News = Partial<Pick<Label, 'mark' | 'chargedBackAt'>>;

/** Adds to what is known of each payment, inside the caller's transaction. `newsOf` gives nothing to leave one as it is. */
export async function labelPayments(
  connection: Connection,
  settings: RiskSettings,
  ids: readonly string[],
  newsOf: (id: string, old: Label | undefined) => News | undefined,
): Promise<void> {
  const payments = await connection.any(sql.type(paymentRow)`
    select id, payer, currency, context ->> 'merchant' as merchant,
      coalesce((select paid_at from holdbook.risk_samples where authorization_id = id), created_at) as paid_at
    from holdbook.authorizations where id = any(${sql.array(ids, 'text')})`);
  const keysOf = ({ payer, merchant, currency }: z.infer<typeof paymentRow>): string[] => [
    payer,
    merchantKey(merchant ?? undefined, currency),
  ];
  // A label is read and changed only under its payer's lock.
  const screening = await Screening.lock(connection, payments.flatMap(keysOf));
  const olds = new Map((await findLabels(connection, ids)).map((label) => [label.authorizationId, label]));
  const labels = payments.flatMap((payment) => {
    const { id: authorizationId, paidAt, payer } = payment;
    const old = olds.get(authorizationId);
    const news = newsOf(authorizationId, old);
    if (!news) return [];
    const label = labelOf({ authorizationId, paidAt, mark: null, chargedBackAt: null, ...old, ...news });
    if (label.fraud !== (old?.fraud ?? false) && !isExempt(payer, settings))
      countFraud(
        keysOf(payment).map((key) => screening.profileOf(key)),
        secondOf(label.paidAt),
        label.fraud ? 1 : -1,
      );
    return label;
  });
  if (labels.length === 0) return;
  await screening.save(connection);
  const createdAt = await readClock(connection);
  const events = labels.map((data) => ({
    id: newId(),
    type: 'label.changed',
    data,
    createdAt,
    ...(data.mark !== olds.get(data.authorizationId)?.mark && data.mark?.actor),
  }));
  await connection.query(sql.unsafe`
    with events as (${insertEvents(events)})
    ${insertLabels(labels)} on conflict (authorization_id) do update set ${assignFrom('excluded', ['fraud', 'mark', 'chargedBackAt', 'knownAt'])}`);
}

/**
 * An operator's word on one payment. A late retry must not undo a newer word, which could release a capture. So a key is
 * used once, and without one, what was said before is refused if it no longer holds.
 */
export function markPayment(
  database: Database,
  settings: RiskSettings,
  id: string,
  { key, ...said }: z.infer<typeof labelBody> & { key: string | undefined },
  actor: Actor,
): Promise<{ replayed?: true } | Refusal> {
  const [scope, fingerprint] = [`label:${id}`, fingerprintOf(said)];
  return briefly(database, async (connection) => {
    const claim = async (name: string): Promise<StoredAnswer | null> => {
      const answer = { scope, key: name, fingerprint, outcome: {} };
      const { rowCount } = await connection.query(sql.unsafe`${insertAnswers([answer])} on conflict do nothing`);
      return rowCount > 0 ? null : findAnswer(connection, answer);
    };
    const earlier = key !== undefined && (await claim(`key:${key}`));
    if (earlier) return replay(earlier, fingerprint);
    if ((await claim(`done:${fingerprint}`)) && key === undefined) {
      const [label] = await findLabels(connection, [id]);
      return label?.fraud === said.fraud
        ? { replayed: true }
        : invalid(
            'key',
            'this was said before, and the label has changed since, so it could be a late retry. If it is news, send it with an idempotency key.',
          );
    }
    const mark = { ...said, actor, at: await readClock(connection) };
    await labelPayments(connection, settings, [id], () => ({ mark }));
    return {};
  });
}

/** Brings the labels into line with the disputes, whoever told of them: a chargeback that is won or withdrawn is taken back. */
export async function learnChargebacks(database: Database, settings: RiskSettings): Promise<void> {
  const changes = await database.any(sql.type(z.object({ id: z.string(), at: z.string().nullable() }))`
    select authorization_id as id, at from (
      select authorization_id, min(coalesce((
        select min(movement ->> 'since')::timestamptz from jsonb_array_elements(movements) as movement), created_at)) as at
      from holdbook.disputes
      where reason ~* ${FRAUD_REASON} and reason !~* ${OTHER_REASON} and status !~ ${NO_CHARGEBACK} group by 1
    ) as charged
    full join (select authorization_id, charged_back_at from holdbook.risk_labels where charged_back_at is not null) as label using (authorization_id)
    where at is distinct from charged_back_at`);
  for (let start = 0; start < changes.length; start += 100) {
    const some = new Map(changes.slice(start, start + 100).map(({ id, at }) => [id, at]));
    await briefly(database, (connection) =>
      labelPayments(connection, settings, [...some.keys()], (id, old) => {
        const chargedBackAt = some.get(id) ?? null;
        return chargedBackAt === (old?.chargedBackAt ?? null) ? undefined : { chargedBackAt };
      }),
    );
  }
}
