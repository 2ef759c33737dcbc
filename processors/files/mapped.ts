// The formats that Holdbook knows, with the two that are only a list of columns: the sandbox's, and a mapped one.
import { absolute } from '../../domain/money.js';
import { lineKind, type Line } from '../../domain/reconciliation/line.js';
import type { ReportSettings } from '../../domain/settings.js';
import { STRIPE_FORMATS } from '../stripe/format.js';
import { adyenFormat } from './adyen.js';
import { classifier, common, squash, typeIn, type Fields, type Format } from './format.js';

export const SANDBOX_COLUMNS = {
  id: 'sandbox_id',
  type: 'type',
  payment: 'payment',
  part: 'subject',
  currency: 'currency',
  gross: 'gross',
  fee: 'fee',
  net: 'net',
  time: 'created_at',
};
export const classifySandbox = classifier({
  charge: 'capture',
  'charge reversal': 'capture_failure',
  refund: 'refund',
  'refund reversal': 'refund_failure',
  dispute: 'dispute',
  dispute_reversal: 'dispute_reversal',
});

function simpleFormat(
  name: string,
  headings: Partial<Record<string, string>>,
  classify: typeof classifySandbox,
): Format {
  const columns = Object.fromEntries(Object.entries(headings).map(([field, heading = '']) => [field, [heading]]));
  return {
    name,
    columns,
    required: Object.keys(columns),
    amounts: ['gross', 'fee', 'net'],
    read: (fields) => ({ ...common(fields), ...classify(typeIn(fields)), occurredAt: fields.time('time') }),
  };
}

function mappedFormat({ columns, types = {}, unsigned }: Partial<ReportSettings>): Format {
  const { occurredAt: time, reference: payment, partReference: part, ...rest } = columns ?? {};
  const kinds = new Map(Object.entries(types).map(([type, kind]) => [squash(type), kind]));
  const classify: typeof classifySandbox = (type) => ({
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

export function knownFormats(settings: Partial<ReportSettings>): Format[] {
  return [
    ...(settings.columns ? [mappedFormat(settings)] : []),
    adyenFormat(settings),
    ...STRIPE_FORMATS,
    simpleFormat('sandbox', SANDBOX_COLUMNS, classifySandbox),
  ];
}
