import { Pool } from 'undici';
import { inTurns, milliseconds, perSecond, type Ratio, type Rig, storedBytes } from './rig.js';
import { openRowLockLedger } from './row-lock.js';
import { openService, type Service } from './service.js';

const SOURCES = 100;
const BATCH = 1000;

export interface Books {
  service: Service;
  post: (path: string, body: object, key?: string) => Promise<string>;
  postBatch: () => Promise<void>;
  postOne: () => Promise<void>;
}

/** An API process, and journals from each of a hundred wallets in turn into one account. */
export async function openBooks(rig: Rig, main?: string, settings = {}): Promise<Books> {
  const service = await openService(rig, settings, main);
  // A lean client, since it shares the machine with what it measures.
  const pool = new Pool((await service.startApi()).url);
  const post = async (path: string, body: object, key = ''): Promise<string> => {
    const headers = {
      authorization: `Bearer ${service.key}`,
      'content-type': 'application/json',
      ...(key !== '' && { 'idempotency-key': key }),
    };
    return (
      await pool.request({ path: `/v1${path}`, method: 'POST', headers, body: JSON.stringify(body) })
    ).body.text();
  };
  // Through the API, since the tables may be an earlier release's.
  for (const code of ['hot', ...Array.from({ length: SOURCES }, (_, index) => `wallet:${index}`)])
    await post('/accounts', { code, type: 'liability', currency: 'USD', overdraftLimit: null }, code);
  let count = 0;
  const next = (): { key: string; entries: object[] } => ({
    key: `key-${++count}`,
    entries: [
      { account: `wallet:${count % SOURCES}`, debit: '1.23' },
      { account: 'hot', credit: '1.23' },
    ],
  });
  return {
    service,
    post,
    async postBatch() {
      const answer = await post('/journals/batch', { journals: Array.from({ length: BATCH }, next) });
      if (answer.split('"ok":true').length !== BATCH + 1) throw new Error(answer.slice(0, 500));
    },
    async postOne() {
      const { key, entries } = next();
      const answer = await post('/journals', { entries }, key);
      if (!answer.includes('"balanceAfter"')) throw new Error(answer);
    },
  };
}

export const batchRate =
  ({ postBatch }: Books) =>
  async (): Promise<number> =>
    BATCH * (await perSecond(4, 5, postBatch));

export async function* journals(rig: Rig): AsyncGenerator<Ratio> {
  const books = await openBooks(rig);
  const plain = await openRowLockLedger(books.service.ledger.url, SOURCES);
  const rates = [() => plain.rate(5), batchRate(books), () => perSecond(64, 5, books.postOne)];
  await inTurns(1, ...rates);
  const [baseline = NaN, batched = NaN, single = NaN] = await inTurns(5, ...rates);
  yield {
    what: `Journals into one account in batches, to a row-lock ledger (best with ${plain.connections} connections)`,
    figure: batched,
    baseline,
    unit: 'a second',
    atLeast: 4,
  };
  yield {
    what: 'One at a time from 64 HTTP callers, to the same',
    figure: single,
    baseline,
    unit: 'a second',
    atLeast: 1,
  };
  await plain.close();
  await books.service.stop();
}

export async function* growth(rig: Rig): AsyncGenerator<Ratio> {
  const fill = async ({ postBatch }: Books, entries: number): Promise<void> => {
    let left = entries / 2 / BATCH;
    await Promise.all(
      [1, 2, 3, 4].map(async () => {
        while (left-- > 0) await postBatch();
      }),
    );
  };
  const [small, large] = [await openBooks(rig), await openBooks(rig)];
  await fill(large, 2_000_000);
  yield {
    what: 'Stored for each journal of two entries, with its key and all indexes',
    figure: (await storedBytes(large.service.ledger)) / 1e6,
    unit: 'bytes',
  };
  await fill(small, 200_000);
  // Short turns, so that the small ledger stays small.
  const rate = (books: Books) => async (): Promise<number> =>
    (12_000 * 1000) / (await milliseconds(() => fill(books, 24_000)));
  const [baseline = NaN, figure = NaN] = await inTurns(7, rate(small), rate(large));
  yield {
    what: 'Journals in batches at 2,000,000 entries, to 200,000',
    figure,
    baseline,
    unit: 'a second',
    atLeast: 0.8,
  };
  await Promise.all([small.service.stop(), large.service.stop()]);
}
