import { findCodes } from '../../store/ledger/account.js';
import { inHalves, type Item } from '../aside.js';
import type { Dependencies } from '../dependencies.js';

export function workOn(job: string, code: string): Item {
  return { name: `The ${job} of ${code}`, account: code };
}

/** Does a job for accounts together, and sets aside each one that makes it fail. */
export async function forAccounts<Result>(
  dependencies: Dependencies,
  job: string,
  ids: readonly string[],
  work: (ids: readonly string[]) => Promise<Result>,
): Promise<Result[]> {
  const accounts = await findCodes(dependencies.ledger.database, ids);
  return inHalves(
    dependencies,
    accounts,
    ({ code }) => workOn(job, code),
    (some) => work(some.map(({ id }) => id)),
  );
}
