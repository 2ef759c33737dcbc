// Captures and refunds. One without evidence is taken to have been told as it stands, and keeps its lines.
// The second release sealed each row's evidence with a summary of the row. If the seal no longer fits, the first release has
// changed the row since, and its evidence is made afresh too.
import { sql, type CommonQueryMethods } from 'slonik';
import { z } from 'zod';
import { REPORTED_FIRST, updateRows } from './row.js';

const amount = z.coerce.bigint();
const text = z.string().nullable();
const figures = z.object({ currency: z.string(), grossMinor: amount, feeMinor: amount, transactionId: text });
type Figures = z.infer<typeof figures>;

const oldPart = z.object({
  id: z.string(),
  status: z.string(),
  amountMinor: amount,
  /** Null for a refund. */
  final: z.boolean().nullable(),
  terms: z.unknown(),
  shares: z.unknown(),
  processorReference: text,
  reason: text,
  settlement: figures.nullable(),
  settledBy: text,
  reversalSettledBy: text,
  createdAt: z.string(),
  currency: z.string(),
  processorKind: z.string(),
  /** The figures of the line that settled it, and of the line that took it back. */
  line: figures.nullable(),
  reversal: figures.nullable(),
  /** What came back for a failed refund, which only the journal of its failure has. */
  journalled: figures.nullable(),
  estimatedFeeMinor: amount,
});
type OldPart = z.infer<typeof oldPart>;

function negated({ currency, grossMinor, feeMinor }: Figures): Figures {
  return { currency, grossMinor: -grossMinor, feeMinor: -feeMinor, transactionId: null };
}

/** What was booked on the way out and on the way back: a line's figures, where that way had a line. */
function figuresOfFailed(part: OldPart): [out: Figures | null, back: Figures | null] {
  const { settlement, line, reversal, journalled } = part;
  if (part.processorKind === 'stripe' && part.final === null)
    return [settlement, settlement && (journalled ?? negated(settlement))];
  const withoutFee = (other: Figures | null): Figures | null => other && { ...negated(other), feeMinor: 0n };
  return [
    line ?? settlement ?? withoutFee(reversal),
    reversal ?? (settlement ? negated(settlement) : withoutFee(line)),
  ];
}

function tellingOf(part: OldPart): object {
  const { id, amountMinor, final, shares, reason, createdAt, currency, journalled, processorKind } = part;
  const failedByLine = reason?.startsWith("The processor's report took it back") === true;
  // A line has overwritten our estimate, which must be back if that line is withdrawn.
  const estimate = {
    currency,
    grossMinor: final === null ? -amountMinor : amountMinor,
    feeMinor: final === null ? 0n : part.estimatedFeeMinor,
    transactionId: null,
  };
  return {
    id,
    status: failedByLine ? 'succeeded' : part.status,
    amountMinor,
    ...(final === null ? { terms: part.terms ?? undefined } : { final }),
    shares,
    reference: part.processorReference,
    reason: failedByLine ? null : reason,
    settlement: processorKind === 'external' && part.settledBy !== null ? estimate : part.settlement,
    ...(journalled && processorKind === 'stripe' && !failedByLine && { returned: journalled }),
    toldAt: createdAt,
    since: createdAt,
    pins: [part.settledBy ?? [], part.reversalSettledBy ?? []].flat(),
  };
}

type Fragment = ReturnType<typeof sql.fragment>;

function figuresOfLine(id: Fragment): Fragment {
  return sql.fragment`(
    select json_build_object('currency', currency, 'grossMinor', gross_minor::text, 'feeMinor', fee_minor::text, 'transactionId', transaction_id)
    from holdbook.report_lines where id = ${id})`;
}

/** What a journal debits to the account `<stem>:<processor>:<currency>`. */
function debited(journalId: Fragment, stem: string, currency: Fragment): Fragment {
  return sql.fragment`(
    select coalesce(sum(amount_minor), 0) from holdbook.entries where journal_id = ${journalId}
      and (select code from holdbook.accounts where id = account_id) = concat_ws(':', ${stem}::text, auth.processor, ${currency}))`;
}

export async function convertParts(
  connection: CommonQueryMethods,
  table: 'captures' | 'refunds',
  authorizationIds: readonly string[],
): Promise<void> {
  const parts = sql.fragment`${sql.identifier(['holdbook', table])} as part`;
  const inBatch = sql.fragment`part.authorization_id = any(${sql.array(authorizationIds, 'text')})`;
  await connection.query(sql.unsafe`
    update ${parts} set evidence = evidence - 'seal' where ${inBatch} and evidence ->> 'seal' = concat(
      status, ',', settlement ->> 'grossMinor', ',', settlement ->> 'feeMinor', ',', (settled_by is not null)::text, ',', (reversal_settled_by is not null)::text)`);

  const [failure, settledIn] = [sql.fragment`failure.id`, sql.fragment`part.settlement ->> 'currency'`];
  const returnedFee = debited(failure, 'expense:fees', settledIn);
  // The capture's own journal has the fee that was estimated, whatever the settings have become since.
  const bookedFee = debited(sql.fragment`part.journal_id`, 'expense:fees', sql.fragment`auth.currency`);
  const rows = await connection.any(sql.type(oldPart)`
    select part.*, ${table === 'captures' ? sql.fragment`null as terms` : sql.fragment`null as final`}, auth.currency, auth.processor_kind,
      ${figuresOfLine(sql.fragment`part.settled_by`)} as line, ${figuresOfLine(sql.fragment`part.reversal_settled_by`)} as reversal,
      (select json_build_object('currency', ${settledIn}, 'feeMinor', ${returnedFee}::text, 'transactionId', null,
          'grossMinor', (${debited(failure, 'receivable', settledIn)} + ${returnedFee})::text)
        from holdbook.journals as failure where reverses = part.journal_id and kind = 'refund_failure' and ${settledIn} is not null) as journalled,
      case when part.settled_by is null then 0 else coalesce((part.evidence #>> '{told,settlement,feeMinor}')::bigint, ${bookedFee}) end as estimated_fee_minor
    from ${parts} join holdbook.authorizations as auth on auth.id = part.authorization_id
    where ${inBatch} and (part.evidence is null or part.evidence ? 'seal')`);

  const converted = rows.map((part) => {
    const [settlement, returned] = part.status === 'failed' ? figuresOfFailed(part) : [part.settlement, null];
    const told = part.reason === REPORTED_FIRST ? null : tellingOf(part);
    return { id: part.id, evidence: { told, returned }, other: settlement };
  });
  await updateRows(connection, table, 'settlement', converted);
}
