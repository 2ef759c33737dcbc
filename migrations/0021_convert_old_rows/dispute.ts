// Disputes. As for captures and refunds, evidence is made for one that has none, or whose seal no longer fits.
import { sql, type CommonQueryMethods } from 'slonik';
import { z } from 'zod';
import { REPORTED_FIRST, updateRows } from './row.js';

const movement = z.looseObject({
  id: z.string(),
  feeCurrency: z.string(),
  feeMinor: z.coerce.bigint(),
  settledBy: z.string().optional(),
});
type Movement = z.infer<typeof movement>;
const telling = z.looseObject({ movements: z.array(movement) });

const oldDispute = z.object({
  id: z.string(),
  processorReference: z.string(),
  status: z.string(),
  amountMinor: z.bigint(),
  reason: z.string().nullable(),
  dueBy: z.string().nullable(),
  createdAt: z.string(),
  movements: z.array(movement),
  /** The first release dropped the fields of a movement that it did not know, so the second kept a copy here. */
  evidence: z.object({ told: telling.nullable(), movements: z.array(movement), seal: z.string() }).nullable(),
  processorKind: z.string(),
  lines: z.array(z.object({ id: z.string(), transactionId: z.string().nullable() })),
});
type OldDispute = z.infer<typeof oldDispute>;

function sealOf({ status, amountMinor, movements }: OldDispute): string {
  return [status, amountMinor, movements.length, movements.filter(({ settledBy }) => settledBy).length].join();
}

/** All of its movements were told, except those that a line had made. */
function tellingOf(dispute: OldDispute): z.infer<typeof telling> | null {
  const { processorReference: reference, status, amountMinor, reason, dueBy, lines } = dispute;
  if (reason === REPORTED_FIRST) return null;
  const movements = dispute.movements
    .filter(({ id, settledBy }, index) => {
      const line = lines.find((each) => each.id === settledBy);
      // Whoever told of a dispute that a line had opened has told of that chargeback too. Ids are in order of time.
      if (!line || (index === 0 && line.id < dispute.id)) return true;
      return !id.startsWith(line.id) && (id !== line.transactionId || dispute.processorKind === 'stripe');
    })
    .map((each) => ({ since: dispute.createdAt, ...each }));
  return { reference, status, amountMinor, reason, dueBy: dueBy ?? undefined, movements, steps: [] };
}

/**
 * The first release let one line settle both a withdrawal and the fees that were told after it. Such a fee now joins its
 * withdrawal. Its own movement stays, empty, because the ids of later movements count the earlier ones.
 */
function joinLateFees(movements: readonly Movement[]): void {
  for (const late of movements) {
    const first = movements.find(({ settledBy }) => settledBy !== undefined && settledBy === late.settledBy);
    if (!first || first === late) continue;
    // The line has replaced any fee that was told in another currency.
    const keptMinor = first.feeCurrency === late.feeCurrency ? first.feeMinor : 0n;
    Object.assign(first, { feeCurrency: late.feeCurrency, feeMinor: keptMinor + late.feeMinor });
    Object.assign(late, { feeMinor: 0n, settledBy: undefined });
  }
}

export async function convertDisputes(
  connection: CommonQueryMethods,
  authorizationIds: readonly string[],
): Promise<void> {
  const rows = await connection.any(sql.type(oldDispute)`
    select dispute.*, auth.processor_kind, (
      select coalesce(json_agg(json_build_object('id', id, 'transactionId', transaction_id)), '[]')
      from holdbook.report_lines where authorization_id = auth.id) as lines
    from holdbook.disputes as dispute join holdbook.authorizations as auth on auth.id = dispute.authorization_id
    where dispute.authorization_id = any(${sql.array(authorizationIds, 'text')}) and (dispute.evidence is null or dispute.evidence ? 'seal')`);
  const converted = rows.map((dispute) => {
    const { id, evidence } = dispute;
    const movements = dispute.movements.map((each) => ({
      ...evidence?.movements.find((copy) => copy.id === each.id),
      ...each,
    }));
    const told = evidence?.seal === sealOf(dispute) ? evidence.told : tellingOf({ ...dispute, movements });
    joinLateFees(told?.movements ?? []);
    return { id, evidence: { told }, other: movements };
  });
  await updateRows(connection, 'disputes', 'movements', converted);
}
