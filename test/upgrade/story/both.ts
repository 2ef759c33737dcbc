// A database that went through two releases. The second adopts a row of the first only when it touches that row, and
// the first can run again afterwards, so such a database has rows in every state between the two.
import { transaction } from '../../../chaos/stripe/account.js';
import { adyenRow, csvOf, stripeRow } from '../../support/reports.js';
import { STRIPE_CARD } from '../../support/stripe.js';
import { daysAgo, external, get, hold, job, on, post, upload } from '../request.js';
import { castOf } from './cast.js';
import { MAPPED } from './settings.js';

const report = (processor, ...rows) => upload(processor, [csvOf(rows)]);
const line = (type, id, amount, more) => adyenRow(type, id, amount, { at: daysAgo(0), ...more });
const mapped = (id, currency = 'EUR') =>
  upload('acquirer', [MAPPED[0], `SALE,${id},${currency},100.00,21/03/2026 09:00,2.10`]);

async function captured({ tell }, id, processor = 'adyen', currency = 'USD') {
  await tell(external(id, processor, '100', currency, id));
  await tell(on(id, 'capture', {}, 'shipped'));
}

/** What the first release stored otherwise than the second would. Each returns the report that its payment is in. */
const PAYMENTS = {
  async 'ended-by-a-line'({ tell }, id) {
    await tell(external(id, 'adyen', '100', 'USD', id));
    return report('adyen', line('Settled', id, 60, { fee: 1 }));
  },
  async 'raised-by-a-line'({ tell }, id) {
    await tell(external(id, 'adyen', '100', 'USD', id));
    return report('adyen', line('Settled', id, 150, { fee: 2 }));
  },
  async 'estimate-overwritten'(cast, id) {
    await captured(cast, id, 'acquirer', 'EUR');
    return mapped(id);
  },
  async 'refund-failed-by-a-line'(cast, id) {
    await captured(cast, id);
    await cast.tell(on(id, 'refunds', { amount: '30' }, 'returned'));
    const refund = [line('Refunded', id, -30, { fee: 0.2 }), line('RefundedReversed', id, 30, { fee: 0.1 })];
    return report('adyen', line('Settled', id, 100, { fee: 1 }), ...refund);
  },
  async 'capture-failed'(cast, id) {
    await captured(cast, id, 'acquirer', 'EUR');
    const [capture] = (await cast.ask(get(`/authorizations/${id}/captures`))).data;
    await cast.tell(on(id, `captures/${capture.id}/fail`, { reason: 'Rejected' }, 'rejected'));
    return mapped(id);
  },
  async 'fee-told-late'(cast, id) {
    await captured(cast, id);
    await cast.tell(on(id, 'disputes', { id: 'D', status: 'open', amount: '40' }, 'opened'));
    await cast.tell(on(id, 'disputes', { id: 'D', status: 'lost', fee: '12' }, 'lost'));
    return report('adyen', line('Chargeback', id, -40, { fee: 15 }));
  },
  async 'disputed-by-a-line'(cast, id) {
    await captured(cast, id);
    return report('adyen', line('Chargeback', id, -100, { fee: 15 }));
  },
  'fee-of-last-month': (_cast, id) => report('adyen', line('Fee', '', -3, { part: id, at: daysAgo(30) })),
};

/** The order in which an event and a line told of each payout of 100.00. A wrong line has 10.00. */
const PAYOUTS = {
  po_event: ['paid'],
  po_line: ['line'],
  po_event_line: ['paid', 'line'],
  po_line_event: ['line', 'paid'],
  po_event_wrong: ['paid', 'wrong line'],
  po_withdrawn: ['line'],
  po_failed: ['failed'],
  po_paid_failed: ['paid', 'failed'],
  po_line_failed: ['line', 'failed'],
};
const payoutLine = (id, amount) => report('stripe', stripeRow('payout', amount, { id: `txn_${id}`, source: id }));

async function inTheFirst(cast) {
  const { tell, ask, deliver, world } = cast;
  const imports = {};
  const send = async (name, request) => (imports[name] = { request, id: (await ask(request)).id });
  // The second release will touch one of each pair.
  for (const [name, play] of Object.entries(PAYMENTS))
    for (const id of [name, `${name}-touched`]) await send(id, await play(cast, id));
  await tell(on('disputed-by-a-line', 'disputes', { id: 'D', status: 'lost' }, 'lost'));

  // An exception is booked by hand, and its payment comes after all.
  await tell(mapped('booked-by-hand'));
  const { id: exception } = (await ask(get('/exceptions'))).data.find((each) => each.reference === 'booked-by-hand');
  await tell(post(`/exceptions/${exception}/resolve`, { action: 'book', account: 'expense:losses' }));
  await captured(cast, 'booked-by-hand', 'acquirer', 'EUR');

  const { processorReference } = await tell(hold('refund-failed-at-stripe', STRIPE_CARD));
  await tell(on('refund-failed-at-stripe', 'capture', {}, 'shipped'));
  await tell(on('refund-failed-at-stripe', 'refunds', { amount: '20' }, 'returned'));
  const refund = world.stripe.refunds.findLast((each) => each.payment_intent === processorReference);
  Object.assign(refund, { status: 'failed', failure_balance_transaction: transaction(2000, 25) });
  await deliver('refund.failed', refund);

  for (const [id, steps] of Object.entries(PAYOUTS)) {
    const payout = { id, amount: 10_000, currency: 'usd', balance_transaction: `txn_${id}` };
    for (const step of steps) {
      if (step.endsWith('line')) await send(id, payoutLine(id, step === 'line' ? -100 : -10));
      else await deliver(`payout.${step}`, payout);
    }
  }
  return imports;
}

const WITHDRAWN = ['capture-failed-touched', 'fee-of-last-month-touched', 'po_withdrawn'];

async function inTheSecond(cast, imports) {
  const { tell, ask, restartWorker, settings } = cast;
  for (const name of ['ended-by-a-line', 'raised-by-a-line', 'estimate-overwritten', 'refund-failed-by-a-line'])
    await tell(on(`${name}-touched`, 'refunds', { amount: '1' }, 'touched'));
  for (const name of ['fee-told-late', 'disputed-by-a-line'])
    await tell(on(`${name}-touched`, 'disputes', { id: 'D', status: 'won' }, 'touched'));
  for (const name of WITHDRAWN)
    await ask(post(`/reconciliations/${imports[name].id}/withdraw`, { note: 'Another shop' }));

  // The first release will change these, and leave their evidence as it is.
  for (const id of ['settled-later', 'disputed-later']) await captured(cast, id, 'acquirer', 'EUR');
  await tell(on('disputed-later', 'disputes', { id: 'D', status: 'open', fee: '15' }, 'opened'));
  const servicePeriod = { from: daysAgo(9).slice(0, 10), to: daysAgo(6).slice(0, 10) };
  await tell(hold('captured-later', { servicePeriod }));
  await restartWorker({ ...settings, reconciliation: { missingAfter: '1s' } });
  await tell(upload('acquirer', [MAPPED[0], 'fee,,EUR,0.45,22/03/2026 00:00,']));
  await restartWorker(settings);
}

async function inTheFirstAgain({ tell, ask }, imports) {
  const request = mapped('settled-later');
  imports['settled-later'] = { request, id: (await ask(request)).id };
  await tell(on('disputed-later', 'disputes', { id: 'D', status: 'won' }, 'won'));
  await tell(on('captured-later', 'capture', {}, 'shipped'));
}

/** Withdraws each report and imports it again. A payout's two releases differ in between, so only its end is read. */
function sequelOf(imports) {
  const figuresOf = (id) => (id.startsWith('fee-of') ? [] : ['', '/captures', '/refunds', '/disputes']);
  const steps = Object.entries(imports).flatMap(([name, { id, request }]) => {
    const reads = name.startsWith('po_') ? [] : figuresOf(name).map((part) => get(`/authorizations/${name}${part}`));
    // The second release would count the fee that was told late twice, once its line had come again.
    const isLeftAlone = WITHDRAWN.includes(name) || name.startsWith('fee-told-late');
    const withdrawal = post(`/reconciliations/${id}/withdraw`, { note: 'To see what was told' });
    return isLeftAlone ? reads : [withdrawal, ...reads, request, ...reads];
  });
  const recognized = job('recognize', '--date', daysAgo(2).slice(0, 10));
  const reopened = ['ended-by-a-line', 'ended-by-a-line-touched'].map((id) => on(id, 'void'));
  return [...steps, ...reopened, recognized, get('/authorizations/captured-later/journals')];
}

/** `first` has the database of `fixture`, its own. Returns what `tellStory` does. */
export async function tellStoryOfBoth({ first, release: second, fixture, ...stage }) {
  // The second release reports a false difference for the fee that Stripe kept of the refund that failed.
  const showsIt = ({ http = '', cli = [] }) => http.includes('/reports/settlement') || cli.includes('checks');
  const requestsOf = (wanted) =>
    fixture.exchanges.flatMap(({ phase, request }) => (phase === wanted && !showsIt(request) ? request : []));
  const told = requestsOf('repeats');
  async function within(release, part, imports) {
    await Promise.all([release.start('worker'), release.start('api')]);
    const result = await part(castOf({ ...stage, release, settings: fixture.settings }, told), imports);
    await Promise.all([release.worker.stop('SIGTERM'), release.api.stop('SIGTERM')]);
    return result;
  }
  const imports = await within(first, inTheFirst);
  await second.cli('migrate');
  await within(second, inTheSecond, imports);
  stage.world.shop.down = true;
  await within(first, inTheFirstAgain, imports);

  const payments = [
    ...Object.keys(imports).filter((id) => !/^(po_|fee-of)/.test(id)),
    'refund-failed-at-stripe',
    'disputed-later',
  ];
  const parts = payments.flatMap((id) => ['', '/captures', '/disputes'].map((part) => `/authorizations/${id}${part}`));
  return {
    digest: fixture.digest,
    phases: {
      reads: [...requestsOf('reads'), ...parts.map(get)],
      recovery: requestsOf('recovery'),
      repeats: told,
      sequel: [...sequelOf(imports), ...requestsOf('sequel')],
    },
  };
}
