import type { Finding } from '../../domain/history/check.js';
import { KINDS } from '../../processors/index.js';
import { inSnapshot } from '../../store/database.js';
import { raiseAlerts } from '../../store/event/alert.js';
import {
  addChecked,
  checkEverything,
  checkTotals,
  NOTHING_CHECKED,
  type Checked,
  type Position,
} from '../../store/history/check/index.js';
import { checkWhatIsNew, noteProgress } from '../../store/history/progress.js';
import { accountBatches } from '../../store/ledger/account.js';
import { noteDifferences } from '../../store/reconciliation/settlement.js';
import { auditBalances, screenJournals } from '../../store/risk/account.js';
import { inHalves } from '../aside.js';
import type { Dependencies } from '../dependencies.js';
import { resumable } from '../heartbeat.js';
import { forAccounts, workOn } from './account.js';

export async function alertFindings(
  { ledger, settings }: Dependencies,
  findings: readonly Finding[],
): Promise<readonly Finding[]> {
  const alerts = findings.map(({ check, account, subject, message }) => ({
    kind: `check_${check}`,
    subject: `${account} ${subject}`,
    message: `${account}: ${message}`,
    account,
  }));
  await raiseAlerts(ledger.database, alerts);
  const drifted = findings.flatMap(({ check, account }) => (check === 'account_balance' ? account : []));
  await inHalves(
    { ledger },
    [...new Set(drifted)],
    (code) => workOn('risk audit', code),
    (codes) => auditBalances(ledger.database, settings.risk, codes),
  );
  return findings;
}

/** Also keeps the metric of differences. */
async function alertTotals(dependencies: Dependencies): Promise<readonly Finding[]> {
  const { database } = dependencies.ledger;
  const findings = await inSnapshot(database, checkTotals);
  await noteDifferences(
    database,
    findings.flatMap(({ check, account }) => (check === 'difference' ? account : [])),
  );
  return alertFindings(dependencies, findings);
}

function screenAccounts(dependencies: Dependencies, accountIds: readonly string[]): Promise<unknown> {
  const { ledger, settings } = dependencies;
  return forAccounts(dependencies, 'screening', accountIds, (ids) =>
    screenJournals(ledger.database, settings.risk, { ids }),
  );
}

/** Every finding becomes an alert. Only the first hundred travel through Temporal. */
function added(total: Checked, chunk: Checked): Checked {
  const { findings, ...counts } = addChecked(total, chunk);
  return { ...counts, findings: findings.slice(0, 100) };
}

export function checkNewEntries(dependencies: Dependencies): Promise<Checked> {
  const { database } = dependencies.ledger;
  return resumable(NOTHING_CHECKED, async (total, save) => {
    await noteProgress(database);
    const seen = new Set<string>();
    for (let chunk; (chunk = await checkWhatIsNew(database, KINDS, seen));) {
      await alertFindings(dependencies, chunk.findings);
      // The API screens a journal just after it posts. This catches what a crash kept it from.
      await screenAccounts(dependencies, chunk.accountIds);
      await chunk.commit();
      save((total = added(total, chunk)));
    }
    return added(total, {
      ...NOTHING_CHECKED,
      findings: [...(await alertTotals(dependencies))],
    });
  });
}

export function checkAllEntries(dependencies: Dependencies): Promise<Checked> {
  return resumable<{ position?: Position; total: Checked }, Checked>(
    { total: NOTHING_CHECKED },
    async ({ position, total }, save) => {
      for (;;) {
        const chunk = await checkEverything(dependencies.ledger.database, KINDS, position);
        await alertFindings(dependencies, chunk.findings);
        [position, total] = [chunk.next, added(total, chunk)];
        if (!position) break;
        save({ position, total });
      }
      await alertTotals(dependencies);
      // The frequent check comes back to a screening that it set aside only if the account moves again.
      for await (const ids of accountBatches(dependencies.ledger.database)) await screenAccounts(dependencies, ids);
      return total;
    },
  );
}
