// What every later build is asked about the database that the story leaves.
import { STRIPE_CARD } from '../../support/stripe.js';
import { daysAgo, external, get, hold, job, on, sample, upload } from '../request.js';
import { MAPPED } from './settings.js';

export async function readsOf({ ask }, { journal, date }) {
  const first = async (path) => `${path}/${(await ask(get(path))).data[0].id}`;
  const parts = (id, ...names) => names.map((name) => `/authorizations/${id}/${name}`);
  const period = `from=${daysAgo(400).slice(0, 10)}&to=2098-01-01`;
  return [
    ...[
      ...[
        '/session',
        '/accounts',
        '/accounts/wallet:ann',
        '/accounts/expense:fees/balance?currency=USD',
        `/journals/${journal}`,
      ],
      ...[
        'entries',
        'statement',
        'statement?format=csv',
        'snapshots',
        'composition',
        `change?${period}`,
        `balance?at=${date}`,
      ].map((read) => `/accounts/wallet:ann/${read}`),
      ...['/accounts/till/series?interval=day', '/accounts/customer:mallory:USD/suspicious-activity'],
      ...[
        '/authorizations?limit=60',
        '/authorizations/split',
        '/authorizations?status=held&limit=2',
        '/trace?reference=bank-17',
      ],
      ...parts('split', 'timeline', 'journals', 'captures', 'refunds', 'disputes'),
      ...parts('stripe', 'captures', 'refunds', 'disputes'),
      ...[...parts('slow-refunds', 'refunds'), ...parts('intent-refund', 'refunds'), ...parts('adyen-3', 'captures')],
      ...[
        '/reconciliations',
        await first('/reconciliations'),
        '/settlements',
        '/exceptions',
        await first('/exceptions'),
      ],
      ...['/anomalies', await first('/anomalies'), '/anomalies/summary', '/alerts', '/runs?job=end-of-day'],
      ...['/authorizations/burst-1/risk', '/authorizations/under-review/risk', '/reviews', '/models', '/lock'],
      ...['by-the-clock', 'refused-by-the-card', 'open-automatic', 'serving'].map((id) => `/authorizations/${id}`),
      ...[
        ...parts('sale', 'refunds'),
        ...parts('served', 'journals'),
        '/refunds',
        '/disputes',
        '/journals?kind=processor_fee',
      ],
      `/reports/deferred-revenue?to=${date}`,
      '/events?type=account.updated,payout.*,exception.*,reconciliation.*,capture.*,settlement.*,anomaly.escalated',
      ...['trial-balance', 'trial-balance?memo=true', `end-of-day?date=${date}`].map((name) => `/reports/${name}`),
      ...['holdings', 'fees', 'revenue', 'settlement'].map((name) => `/reports/${name}?${period}`),
    ].map(get),
    { ...get('/reports/pending'), varies: true },
    { cli: ['keys', 'list', '--json'] },
    { cli: ['report', 'revenue', '--json'] },
  ];
}

/** New business on what the release left: it ends every hold, and imports the old lines again among new ones. */
export function sequel({ pendingRefund, date }) {
  const again = ([header, ...lines], added) => [header, ...lines.toReversed(), added];
  const workflow = (id) => ['-w', `authorization:${id}`];
  const execute = (type, ...inputs) => ({
    temporal: [
      'execute',
      '--task-queue',
      'holdbook',
      '--type',
      type,
      ...inputs.flatMap((input) => ['--input', JSON.stringify(input)]),
    ],
  });
  return [
    upload(
      'adyen',
      again(sample('adyen'), 'Example,ExampleShop,,,,2026-03-24 02:00:00,CET,Fee,Later,,,,,EUR,0.55,,,,,,13'),
    ),
    upload('stripe', again(sample('stripe'), 'txn_b1,2026-03-19 00:00:00,usd,-1.25,0.00,-1.25,fee,,,,Later')),
    upload('acquirer', again(MAPPED, 'SALE,acq-unreported,EUR,60.00,20/03/2026 09:00,1.10')),
    { temporal: ['signal', ...workflow('open'), '--name', 'increment', '--input', '{"total":"110"}'] },
    { temporal: ['update', 'execute', ...workflow('open'), '--name', 'capture', '--input', '{"amount":"105"}'] },
    { client: 'signal', args: ['open-in-part', 'capture', { amount: '50' }] },
    { client: 'ended', args: ['open-in-part'] },
    { client: 'void', args: ['open-wallet', { reason: 'No longer wanted' }] },
    ...['open-stripe', 'intent-hold', 'intent-increment'].map((id) => on(id, 'capture')),
    ...['open-automatic', 'under-review'].map((id) => on(id, 'void')),
    hold('scored', { autoCapture: 'now' }),
    { ...get('/authorizations/scored/risk'), varies: true },
    job('recognize', '--date', date),
    hold('adopted', { ...STRIPE_CARD, paymentMethod: undefined, processorReference: 'pi_adopted_later' }),
    on('adopted', 'void'),
    external('stolen', 'adyen', '5', 'EUR', 'PSP00000000000A1'),
    external('acquirer-awaited', 'acquirer', '19', 'EUR', 'acq-awaited'),
    on('acquirer-awaited', 'capture'),
    on('split', 'capture', { amount: '1' }, 'shipped'),
    on('split', 'refunds', { amount: '90' }, 'a cent too much'),
    execute('refund', { authorization: 'split', key: 'the rest' }),
    execute('adjustment', 'refund_outcome', {
      authorization: 'slow-refunds',
      refund: pendingRefund,
      status: 'succeeded',
    }),
    ...['reconcile', 'sweep', 'checks', 'rollup', 'snapshot', 'verify-snapshots', 'rebuild'].map((name) => job(name)),
    ...[
      '/authorizations/overdue',
      '/authorizations/overdue-automatic',
      '/reports/trial-balance',
      '/accounts/till/series?interval=day',
    ].map(get),
  ];
}
