import { expect, test } from 'vitest';
import fc from 'fast-check';
import { toCsv } from '../../domain/history/statement.js';
import { amount, currency } from '../../domain/input.js';
import { allocate, format, sum, toMinor } from '../../domain/money.js';
import { feeFor } from '../../domain/settings.js';
import { addSeconds, toInstant } from '../../domain/time.js';

test.each([
  ['49.9', 'usd', 4990n, '49.90'],
  ['49.900', 'USD', 4990n, '49.90'],
  ['8.20', 'USD', 820n, '8.20'],
  ['19.99', 'USD', 1999n, '19.99'],
  ['0.01', 'EUR', 1n, '0.01'],
  ['500', 'JPY', 500n, '500'],
  ['500.00', 'ISK', 500n, '500'],
  ['1.234', 'KWD', 1234n, '1.234'],
  ['999999999.99', 'USD', 99_999_999_999n, '999999999.99'],
  ['1000000000000000', 'USD', 10n ** 17n, '1000000000000000.00'],
])('%s %s is %s minor units', (text, code, minor, shown) => {
  expect(toMinor(amount.parse(text), currency.parse(code), 'amount')).toBe(minor);
  expect(format(minor, currency.parse(code))).toBe(shown);
});

test('formatting and parsing undo each other', () => {
  const minors = fc.bigInt(-(10n ** 17n), 10n ** 17n);
  fc.assert(
    fc.property(minors, fc.constantFrom('USD', 'JPY', 'KWD', 'CLF'), (minor, code) => {
      expect(toMinor(format(minor, code), code, 'amount')).toBe(minor);
    }),
    { seed: 1 },
  );
});

test('an allocation loses no cent, and is within one of its exact share', () => {
  fc.assert(
    fc.property(fc.bigInt(0n, 10n ** 17n), fc.array(fc.bigInt(1n, 10n ** 17n), { minLength: 1 }), (total, weights) => {
      const shares = allocate(total, weights);
      expect(sum(shares)).toBe(total);
      for (const [index, share] of shares.entries())
        expect([0n, 1n]).toContain(share - (total * weights[index]) / sum(weights));
    }),
    { seed: 2 },
  );
});

test.each([
  [6000n, 'USD', 204n],
  [500n, 'USD', 45n], // 14.5 cents rounds up.
  [499n, 'USD', 44n],
  [1000n, 'JPY', 29n],
])('the fee on %s %s at 2.9%% + 0.30 USD is %s', (minor, code, fee) => {
  expect(feeFor({ percent: '2.9', fixed: { USD: '0.30' } }, minor, code)).toBe(fee);
});

test('times keep their microseconds in any zone', () => {
  expect(toInstant('2026-03-01 00:30:00.000123+05:30')).toBe('2026-02-28T19:00:00.000123Z');
  expect(toInstant('2026-03-01T00:00:00Z')).toBe('2026-03-01T00:00:00.000000Z');
  expect(addSeconds('2026-12-31T23:59:59.999999Z', 1)).toBe('2027-01-01T00:00:00.999999Z');
});

test('CSV cells cannot become formulas, and negative figures stay figures', () => {
  const data = ['=1+1', ' @cmd', '+x', '-1+2', '-12.50', 'a,"b"', 'x;=1'].map((cell) => ({ cell }));
  expect(toCsv({ columns: ['cell'], data }).split('\r\n')).toEqual([
    'cell',
    "'=1+1",
    "' @cmd",
    "'+x",
    "'-1+2",
    '-12.50',
    '"a,""b"""',
    '"x;=1"',
    '',
  ]);
});
