// Accounts, journals, keys, deferred revenue and the lock.
import { daysAgo, external, get, hold, job, on, post, transfer, upload } from '../request.js';
import { MAPPED } from './settings.js';

export async function ledger({ tell, ask }) {
  for (const code of ['wallet:ann', 'seller:a', 'seller:b', 'till', 'wallet:frozen'])
    await tell(post('/accounts', { code, type: 'liability', currency: 'USD' }, `account ${code}`));
  await tell(
    post('/accounts', { code: 'expense:losses', type: 'expense', currency: 'EUR', overdraftLimit: null }, 'losses'),
  );
  await ask({ http: 'PATCH /v1/accounts/wallet:frozen', body: { status: 'frozen', overdraftLimit: '5' } });
  const described = { kind: 'top-up', reference: 'bank-17', description: 'Überweisung', metadata: { b: '2', a: '1' } };
  await tell(
    post('/journals', transfer('bank:USD', 'wallet:ann', '500.0', { ...described, effectiveAt: daysAgo(3) }), 'fund'),
  );
  await tell(post('/journals', transfer('wallet:ann', 'bank:USD', '9000'), 'too much'), 'insufficient_funds');
  await tell(post('/journals', transfer('bank:USD', 'wallet:frozen', '1'), 'frozen'), 'account_frozen');
  const { id } = await tell(
    post('/journals', transfer('bank:USD', 'till', '3', { effectiveAt: daysAgo(2) }), 'mistake'),
  );
  await tell(post(`/journals/${id}/reverse`, { description: 'A mistake' }, 'undo'));
  // An account is rolled up from 100 entries on.
  const cents = Array.from({ length: 100 }, () => ({ account: 'till', credit: '0.01' }));
  const versioned = [
    { account: 'seller:b', credit: '2', expectedVersion: 0 },
    { account: 'bank:USD', debit: '2' },
  ];
  const journals = [
    { key: 'cents', entries: [{ account: 'bank:USD', debit: '1' }, ...cents] },
    { key: 'versioned', entries: versioned },
  ];
  await tell(post('/journals/batch', { journals }));
  return id;
}

export async function confinedKey({ tell, release }) {
  const scope = ['--processors', 'sandbox', '--accounts', 'seller'];
  const as = await release.cli('keys', 'create', '--role', 'checkout', '--name', 'confined', ...scope);
  await tell({ ...hold('confined', { autoCapture: 'now', splits: [{ account: 'seller:a', amount: '100' }] }), as });
  await tell({ ...external('not-its-own', 'adyen', '5', 'EUR', 'PSP0000000NOTOWN'), as }, 'forbidden');
}

/** One service period has ended, one is under way and one is still to come. */
export async function deferrals({ tell, ask }) {
  const date = (days) => daysAgo(days).slice(0, 10);
  const sale = (id, servicePeriod) => {
    const request = external(id, 'adyen', '120', 'EUR', `PSP-${id}`);
    return { ...request, body: { ...request.body, autoCapture: 'now', effectiveAt: daysAgo(12), servicePeriod } };
  };
  await tell(sale('served', { from: date(11), to: date(8) }));
  await tell(sale('serving', { from: date(11), to: date(-288) }));
  await tell(sale('to-be-served', { from: '2098-01-01', to: '2098-03-31' }));
  await ask(job('recognize', '--date', date(4)));
  for (const id of ['served', 'to-be-served']) await tell(on(id, 'refunds', { amount: '50' }, 'cancelled'));
}

/** Leaves the books locked, with a fee that the lock has moved. */
export async function lock({ tell, ask }) {
  for (const days of [9, null, 6])
    await ask({ http: 'PUT /v1/lock', body: { through: days && daysAgo(days).slice(0, 10) } });
  await tell(
    post('/journals', transfer('bank:USD', 'till', '1', { effectiveAt: daysAgo(8) }), 'late'),
    'period_locked',
  );
  await tell(upload('acquirer', [MAPPED[0], 'fee,,EUR,0.35,19/03/2026 00:00,']));
  const [alert] = (await ask(get('/alerts?kind=dispute_opened'))).data;
  await ask(post(`/alerts/${alert.id}/acknowledge`, { note: 'Seen' }));
}
