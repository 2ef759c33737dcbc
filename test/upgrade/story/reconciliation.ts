// Reports, their exceptions, each way to resolve one, and withdrawals.
import { expect } from 'vitest';
import { daysAgo, external, get, job, on, post, sample, upload } from '../request.js';
import { MAPPED, SETTINGS } from './settings.js';

export async function reconciliation({ tell, ask, restartWorker }) {
  const captured = async (id, processor, amount, currency, reference, processorReference = undefined) => {
    await tell(external(id, processor, amount, currency, reference));
    await tell(on(id, 'capture', { processorReference }, 'shipped'));
  };
  await captured('adyen-1', 'adyen', '1234.50', 'EUR', 'PSP00000000000A1', 'MOD00000000000A1');
  await captured('adyen-2', 'adyen', '19.99', 'EUR', 'PSP00000000000A2');
  await tell(on('adyen-2', 'refunds', { amount: '8.20', processorReference: 'MOD00000000000R2' }, 'returned'));
  await tell(external('adyen-3', 'adyen', '1500', 'JPY', 'PSP00000000000A3'));
  await tell(upload('adyen', sample('adyen')));
  await tell(upload('stripe', sample('stripe')));
  // Reserves, balances that are carried over, and a payout that is only in columns.
  for (const name of ['adyen-deposit-reserve', 'adyen-balance-transfer']) await tell(upload('adyen', sample(name)));
  await tell(upload('stripe', sample('stripe-payout-reconciliation')));
  await ask(job('reconcile'));

  for (const [name, amount] of [
    ['1', '80'],
    ['2', '50'],
    ['3', '33'],
    ['unreported', '60'],
  ])
    await captured(`acquirer-${name}`, 'acquirer', amount, 'EUR', `acq-${name}`);
  await restartWorker({ ...SETTINGS, reconciliation: { missingAfter: '1s' } });
  await tell(upload('acquirer', MAPPED));
  await restartWorker(SETTINGS);

  const exceptions = async () => (await ask(get('/exceptions'))).data;
  const resolve = async (reference, kind, body) => {
    const { id } = (await exceptions()).find((each) => each.reference === reference && each.kind === kind);
    await tell(post(`/exceptions/${id}/resolve`, body));
  };
  await resolve('acq-mistyped', 'missing_in_ledger', { action: 'match', authorization: 'acquirer-3' });
  await resolve('acq-unknown', 'missing_in_ledger', { action: 'book', account: 'expense:losses', note: 'Not ours' });
  await resolve('acq-1', 'duplicate', { action: 'dismiss', note: 'Asked the acquirer' });
  await captured('acquirer-early', 'acquirer', '12', 'EUR', 'acq-early');
  const again = (...rows) => [MAPPED[0], MAPPED[1], ...rows];
  await tell(
    upload('acquirer', again('refund,acq-1,EUR,5.00,17/03/2026 10:00,', 'dispute,acq-1,EUR,9.00,17/03/2026 11:00,')),
  );
  const wrong = await ask(
    upload('acquirer', again('refund,acq-3,EUR,3.00,17/03/2026 12:00,', 'payout,,EUR,7.00,18/03/2026 00:00,')),
  );
  await tell(post(`/reconciliations/${wrong.id}/withdraw`, { note: 'Another shop' }));
  await tell(on('acquirer-1', 'disputes', { id: 'case-3', status: 'won', effectiveAt: daysAgo(0) }, 'won'));
  await ask(job('sweep'));
  const states = (await exceptions()).map(({ status, resolution }) => resolution?.action ?? status);
  expect(new Set(states)).toEqual(new Set(['open', 'match', 'book', 'dismiss', 'automatic']));
}
