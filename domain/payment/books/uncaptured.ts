// Some reports show a partial capture as a charge of the whole hold, and a second line that gives back the rest.
import { unexplained, type Discrepancy } from '../../evidence/discrepancy.js';
import type { StoredLine } from '../../evidence/line.js';

/** Each charge as what was really captured, and the lines that no charge has room for. */
export function withoutUncaptured(
  lines: readonly StoredLine[],
  uncaptured: readonly StoredLine[],
): { charges: StoredLine[]; strays: Discrepancy[] } {
  const [charges, strays]: [StoredLine[], Discrepancy[]] = [[...lines], []];
  for (const rest of uncaptured) {
    const index = charges.findIndex(
      (each) =>
        lines.includes(each) && !each.reversal && each.currency === rest.currency && each.grossMinor > -rest.grossMinor,
    );
    const whole = charges[index];
    if (!whole || rest.grossMinor >= 0n) {
      strays.push(unexplained(rest, 'missing_in_ledger', 'no line has the charge whose rest it gives back.'));
      continue;
    }
    const { paid, grossMinor, feeMinor, netMinor } = whole;
    charges[index] = {
      ...whole,
      grossMinor: grossMinor + rest.grossMinor,
      feeMinor: feeMinor + rest.feeMinor,
      netMinor: netMinor + rest.netMinor,
      paid: paid && rest.paid && { ...paid, amountMinor: paid.amountMinor - rest.paid.amountMinor },
    };
  }
  return { charges, strays };
}
