// The format that the settings describe, column by column.
import { absolute } from '../../domain/money.js';
import { lineKind, type Line } from '../../domain/reconciliation/line.js';
import type { ReportSettings } from '../../domain/settings.js';
import { simpleFormat, squash, type Classify, type Fields, type Format } from './format.js';

export function mappedFormat({ columns, types = {}, unsigned }: Partial<ReportSettings>): Format {
  const { occurredAt: time, reference: payment, partReference: part, ...rest } = columns ?? {};
  const kinds = new Map(Object.entries(types).map(([type, kind]) => [squash(type), kind]));
  const classify: Classify = (type) => ({
    type,
    reversal: false,
    kind: kinds.get(squash(type)) ?? lineKind.catch('other').parse(type.toLowerCase()),
  });
  const format = simpleFormat('mapped', { ...rest, time, payment, ...(part && { part }) }, classify);
  const read = (fields: Fields): Omit<Line, 'line'> => {
    const line = format.read(fields);
    if (line.kind === 'charge' && line.grossMinor > 0n && line.feeMinor < 0n)
      fields.refuse('fee', 'is negative on a charge. A fee that was paid must be positive.');
    if (!['refund', 'dispute', 'fee', 'payout'].includes(line.kind) || line.grossMinor <= 0n) return line;
    if (!unsigned)
      return line.kind === 'fee'
        ? line
        : fields.refuse(
            'gross',
            `is positive, and a ${line.kind} takes money out. If this report has no signs, set "unsigned".`,
          );
    const netMinor = fields.text('net') === null ? -line.grossMinor - line.feeMinor : -absolute(line.netMinor);
    return { ...line, grossMinor: -line.grossMinor, netMinor };
  };
  return { ...format, read };
}
