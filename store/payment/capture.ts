// A capture's row does not repeat its own columns in its evidence. What the telling lacks is as the row has it.
import { sql } from 'slonik';
import { z } from 'zod';
import { captureSchema, type Dispute, type Part } from '../../domain/payment/authorization.js';
import { toJson } from '../row.js';

/** The column for each field of a telling. */
const COLUMNS = Object.entries({
  id: 'id',
  status: 'status',
  amountMinor: 'amountMinor',
  shares: 'shares',
  settlement: 'settlement',
  reference: 'processorReference',
  reason: 'reason',
  since: 'createdAt',
  toldAt: 'createdAt',
});

/** A capture as it is written. Any other part is written whole. */
export function withoutCopies(part: Part | Dispute): { id: string } {
  if (!('final' in part) || !part.evidence.told) return part;
  const { told } = part.evidence;
  const copies = COLUMNS.filter(
    ([field, column]) => toJson(Reflect.get(told, field)) === toJson(Reflect.get(part, column)),
  );
  const left = Object.fromEntries(copies.map(([field]) => [field, undefined]));
  return { ...part, evidence: { ...part.evidence, told: { ...told, ...left } } } as Part;
}

export const storedCapture = z.preprocess((row: Record<string, unknown> & { evidence: { told: object | null } }) => {
  const { told } = row.evidence;
  const copies = Object.fromEntries(COLUMNS.map(([field, column]) => [field, row[column]]));
  return { ...row, evidence: { ...row.evidence, told: told && { ...copies, ...told } } };
}, captureSchema);

/** For SQL that searches a capture's telling for the processor's ids. Null if nobody has told of it. */
export const CAPTURE_TELLING = sql.fragment`
  (jsonb_build_object('reference', processor_reference, 'settlement', settlement) || nullif(evidence -> 'told', 'null'))`;
