// An external processor's report as a file, and wrong versions of one.
import type { Random } from '../domain/random.js';
import type { Movement } from './movement.js';

const COLUMNS = {
  id: 'Id',
  type: 'Type',
  reference: 'Payment',
  partReference: 'Part',
  currency: 'Currency',
  gross: 'Gross',
  fee: 'Fee',
  occurredAt: 'Time',
};
export const REPORT_SETTINGS = { columns: COLUMNS };

export const dollars = (cents: number): string => (cents / 100).toFixed(2);

/** Its name is in every row, so that only a repeat has the same bytes as another file. */
export function fileOf(name: string, lines: readonly Movement[]): string {
  const rows = lines.map(({ id, type, payment, part, gross, fee, at }) => [
    id,
    type,
    payment,
    part,
    'USD',
    dollars(gross),
    dollars(fee),
    at,
    name,
  ]);
  return [[...Object.values(COLUMNS), 'Report'], ...rows].map((row) => `${row.join()}\n`).join('');
}

/** No error is over a dollar, so that a wrong refund never uses up what a true one needs. */
export function wrongLines(name: string, lines: readonly Movement[], random: Random): Movement[] {
  const invented = (id: string, type: Movement['type'], payment: string | null): Movement => {
    const part = `${name}-${id}`;
    return {
      processor: 'adyen',
      id: part,
      type,
      payment,
      part,
      gross: -random.integer(1, 100),
      fee: 0,
      at: new Date().toISOString(),
    };
  };
  const altered = lines.flatMap((line) => {
    if (random.chance(0.6)) return [];
    if (line.type === 'charge' && random.chance(0.3)) return invented(line.id, 'refund', line.payment);
    const error = random.pick([-1, 1]) * random.integer(1, 40);
    return { ...line, gross: line.gross + error, fee: line.fee + random.integer(0, 9) };
  });
  return [...altered, invented('fee', 'fee', null), invented('payout', 'payout', null)];
}
