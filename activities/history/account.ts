import { findCodes } from '../../store/ledger/account.js';
import { inHalves, type Item } from '../aside.js';
import type { Dependencies } from '../dependencies.js';

/** A rebuild is the only such job without a schedule. */
export function workOn(job: string, code: string): Item {
  return {
    name: `The ${job} of ${code}`,
    account: code,
    retriedBy: job === 'rebuild' ? 'holdbook rebuild' : undefined,
  };
}

/** Does a job for accounts together, and sets aside each one that makes it fail. Gives the results, and those accounts. */
export async function forAccounts<Result>(
  dependencies: Dependencies,
  job: string,
  ids: readonly string[],
  work: (ids: readonly string[]) => Promise<Result>,
): Promise<{ results: Result[]; setAside: { id: string; code: string }[] }> {
  const accounts = await findCodes(dependencies.ledger.database, ids);
  const setAside = new Set(accounts);
  const results = await inHalves(
    dependencies,
    accounts,
    ({ code }) => workOn(job, code),
    async (some) => {
      const result = await work(some.map(({ id }) => id));
      for (const account of some) setAside.delete(account);
      return result;
    },
  );
  return { results, setAside: [...setAside] };
}
