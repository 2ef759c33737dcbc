// Input just past each stated limit: how long its refusal takes, and what it does to the API's memory.
import { request } from 'node:http';
import { text } from 'node:stream/consumers';
import { milliseconds, type Ratio, type Rig } from './rig.js';
import { CARD, openService, peakMegabytes } from './service.js';

const entries = (count: number): object[] => Array.from({ length: count }, () => ({ account: 'bank:USD', debit: '1' }));
const hold = (more: object): [string, object] => ['/authorizations', { ...CARD, id: 'a', ...more }];

/** A number in place of a body is a length that is declared, and never sent. */
export const PAST_LIMITS: [what: string, path: string, body: object | number, cause: RegExp][] = [
  ['id', ...hold({ id: 'x'.repeat(201) }), /200 characters/],
  [
    'amount',
    '/journals',
    { entries: [{ account: 'bank:USD', debit: '1000000000000000.01' }, ...entries(1)] },
    /largest amount/,
  ],
  [
    'metadata keys',
    ...hold({ metadata: Object.fromEntries(Array.from({ length: 51 }, (_, index) => [index, ''])) }),
    /50 keys/,
  ],
  ['metadata value', ...hold({ metadata: { a: 'x'.repeat(501) } }), /500 characters/],
  ['expiresIn', ...hold({ expiresIn: '31536001s' }), /365d/],
  [
    'splits',
    '/authorizations/a/capture',
    { splits: Array(991).fill({ account: 'bank:USD', amount: '1' }) },
    /990 items/,
  ],
  ['entries', '/journals', { entries: entries(1001) }, /1,000 items/],
  ['batch', '/journals/batch', { journals: Array(10_001).fill({ key: 'k', entries: entries(2) }) }, /10,000 items/],
  ['body', ...hold({ description: 'x'.repeat(2 ** 20) }), /1048576 bytes/],
  ['batch body', '/journals/batch', 2 ** 24 + 1, /16777216 bytes/],
  ['report', '/reconciliations?processor=adyen', 2 ** 30 + 1, /1 GB/],
];

export function postPastLimit(url: string, key: string, body: object | number): Promise<string> {
  const json = typeof body === 'number' ? '' : JSON.stringify(body);
  const headers = {
    authorization: `Bearer ${key}`,
    'content-type': 'application/json',
    'idempotency-key': 'k',
    'content-length': json.length || Number(body),
  };
  return new Promise((resolve, reject) => {
    const sending = request(url, { method: 'POST', headers, agent: false }, (response) =>
      resolve(text(response).finally(() => sending.destroy())),
    );
    sending.on('error', reject).write(json);
  });
}

export async function* limits(rig: Rig): AsyncGenerator<Ratio> {
  const service = await openService(rig);
  const api = await service.startApi();
  const times: number[] = [];
  const [baseline] = await peakMegabytes([api.process], () => fetch(`${api.url}/readyz`));
  const [figure = NaN] = await peakMegabytes([api.process], async () => {
    for (const [what, path, body, cause] of PAST_LIMITS) {
      const refuse = async (): Promise<void> => {
        if (!cause.test(await postPastLimit(`${api.url}/v1${path}`, service.key, body)))
          throw new Error(`The limit on ${what} was not named.`);
      };
      times.push(await milliseconds(refuse));
    }
  });
  yield {
    what: 'The slowest refusal of input just past a limit, to a second',
    figure: Math.max(...times),
    baseline: 1000,
    unit: 'ms',
    atMost: 1,
  };
  yield { what: "The API's memory after all of those, to before", figure, baseline, unit: 'MB', atMost: 1.25 };
  await service.stop();
}
