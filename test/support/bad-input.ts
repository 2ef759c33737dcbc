// Input that is always refused, with the field at fault and a word of the cause.

export const BAD_AMOUNTS = [
  ['49.999', /decimal places/],
  ['49,99', /comma/],
  ['0', /more than zero/],
  ['0.00', /more than zero/],
  ['-5.00', /negative/],
  ['1e3', /exponent/],
  [' 5', /space/],
  ['', /digits/],
  ['٥', /digits/],
  [4999, /dollars or cents/],
  [null, /decimal string/],
  ['1000000000000000.01', /largest amount/],
];

const many = (count) => Object.fromEntries(Array.from({ length: count }, (_, index) => [`k${index}`, 'v']));

export const BAD_HOLDS = [
  ...BAD_AMOUNTS.map(([amount, cause]) => [{ amount }, 'amount', cause]),
  [{ amount: undefined }, 'amount', /required/],
  [{ amount: '5.5', currency: 'JPY' }, 'amount', /0 decimal places/],
  [{ currency: 'XYZ' }, 'currency', /ISO 4217/],
  [{ ammount: '5' }, 'ammount', /no such field/],
  [{ description: 'a\0b' }, 'description', /NUL/],
  [{ customer: 'a\ud800' }, 'customer', /surrogate/],
  [{ customer: 'c'.repeat(201) }, 'customer', /200/],
  [{ paymentMethod: '4242 4242 4242 4242' }, 'paymentMethod', /card number/],
  [{ paymentMethod: undefined }, 'paymentMethod', /takes paymentMethod/],
  [{ processorReference: 'x' }, 'processorReference', /nothing beside/],
  [{ processor: 'nobody' }, 'processor', /no processor/],
  [{ processor: 'constructor' }, 'processor', /no processor/],
  [{ expiresIn: '0s' }, 'expiresIn', /365d/],
  [{ expiresIn: '366d' }, 'expiresIn', /365d/],
  [{ expiresIn: '1w' }, 'expiresIn', /s, m, h or d/],
  [{ metadata: many(51) }, 'metadata', /50/],
  [{ metadata: { a: 'v'.repeat(501) } }, 'metadata.a', /500/],
  [{ metadata: { a: { b: 'c' } } }, 'metadata.a', /string/],
  [{ metadata: JSON.parse('{"__proto__":"x"}') }, 'metadata', /__proto__/],
  [{ context: { ip: 'here' } }, 'context.ip', /IPv4/],
];

export const BAD_COMMANDS = [
  // Its amount is optional, so null is none.
  ...BAD_AMOUNTS.filter(([amount]) => amount !== null).map(([amount, cause]) => [
    'capture',
    { amount },
    'amount',
    cause,
  ]),
  ...BAD_AMOUNTS.map(([total, cause]) => ['increment', { total }, 'total', cause]),
  ['capture', { amount: '5.00', final: false }, 'key', /idempotency key/],
  ['capture', { amont: '5.00' }, 'amont', /no such field/],
  ['capture', { final: 'no' }, 'final', /boolean/],
  ['capture', { splits: [{ account: 'bank:USD', amount: '1.00' }] }, 'splits', /add up to 1.00 USD/],
  ['capture', { splits: [{ account: 'bank:EUR', amount: '100.00' }] }, 'splits.0.account', /EUR/],
  ['increment', {}, 'total', /required/],
  ['decrement', { total: '0' }, 'total', /more than zero/],
  ['decrement', { total: '100.00' }, 'total', /below/],
  ['extend', { expiresIn: '366d' }, 'expiresIn', /365d/],
  ['increment', { total: '100.00' }, 'total', /above/],
  ['void', { reason: 'a\0' }, 'reason', /NUL/],
];
