import { isUuid } from '../../domain/ledger/account.js';
import type { RiskSettings } from '../../domain/settings.js';
import type { Database } from '../../store/database.js';
import { screenJournals } from '../../store/risk/account.js';
import type { Api } from '../route.js';

const PAUSE_MILLISECONDS = 250;

/** Screens the accounts of manual journals after the caller has its answer. The five-minute checks catch what this misses. */
export function screenInBackground(
  api: Api,
  database: Database,
  settings: RiskSettings,
): (entries: readonly { account: string }[]) => void {
  const waiting = new Set<string>();
  let timer: NodeJS.Timeout | undefined;

  async function drain(): Promise<void> {
    const [refs, start] = [[...waiting], performance.now()];
    waiting.clear();
    await screenJournals(database, settings, { ids: refs.filter(isUuid), codes: refs }).catch((error: unknown) =>
      api.log.warn({ err: error }, 'journals were not screened'),
    );
    // Under load it rests for longer than it worked, and so takes more journals at a time.
    const pause = Math.min(5000, PAUSE_MILLISECONDS + 9 * (performance.now() - start));
    timer = waiting.size > 0 ? setTimeout(() => void drain(), pause).unref() : undefined;
  }

  return (entries) => {
    for (const { account } of entries) waiting.add(account);
    timer ??= setTimeout(() => void drain(), PAUSE_MILLISECONDS).unref();
  };
}
