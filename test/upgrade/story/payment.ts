// Payments of every kind, on the sandbox, a wallet and Stripe.
import { transaction } from '../../../chaos/stripe/account.js';
import { STRIPE_CARD } from '../../support/stripe.js';
import { get, hold, on } from '../request.js';

export async function payments({ tell, ask }) {
  const described = {
    reference: 'order-1',
    description: 'Two chairs 椅子',
    metadata: { cart: '9f2' },
    expiresIn: '48h',
  };
  await tell(hold('split', { ...described, context: { ip: '203.0.113.9', country: 'de', userAgent: 'a browser' } }));
  await tell(on('split', 'increment', { total: '120' }, 'more'));
  await tell(on('split', 'capture', { amount: '999' }, 'too much'), 'exceeds_hold');
  const splits = [
    { account: 'seller:a', amount: '60' },
    { account: 'seller:b', amount: '30.01' },
    { account: 'revenue:sales:USD', amount: '9.99' },
  ];
  await tell(on('split', 'capture', { amount: '100', splits }, 'shipped'));
  await tell(on('split', 'refunds', { amount: '10.01', reason: 'Scratched' }, 'scratched'));
  await tell(
    on(
      'split',
      'disputes',
      { id: 'case-1', status: 'open', amount: '20', fee: '15', feeCurrency: 'usd', reason: 'fraud' },
      'opened',
    ),
  );
  await tell(on('split', 'disputes', { id: 'case-1', status: 'won' }, 'won'));

  await tell(hold('keyless'));
  await tell(on('keyless', 'increment', { total: '101' }));
  await tell(on('keyless', 'capture'));
  await tell(on('keyless', 'disputes', { id: 'case-2', status: 'lost', amount: '5' }));
  await tell(hold('voided'));
  await tell(on('voided', 'void', { reason: 'Out of stock' }, 'cancelled'));
  await tell(hold('declined', { paymentMethod: 'card_declined' }), 'declined');
  await tell(hold('expired', { expiresIn: '1s', amount: '1500', currency: 'JPY', customer: undefined }));
  await ask({ client: 'ended', args: ['expired'] });

  await tell(hold('slow-refunds', { paymentMethod: 'card_refund_pending' }));
  await tell(on('slow-refunds', 'capture', { amount: '105' }, 'with a tip'));
  const pending = await tell(on('slow-refunds', 'refunds', { amount: '10' }, 'pending'));
  const failed = await tell(on('slow-refunds', 'refunds', { amount: '20' }, 'failed'));
  for (const status of ['succeeded', 'failed'])
    await tell(
      on('slow-refunds', `refunds/${failed.id}/outcome`, { status, reason: 'Told by the bank' }, `it ${status}`),
    );
  await tell(hold('unpaid'));
  await tell(on('unpaid', 'capture', {}, 'shipped'));
  const [capture] = (await ask(get('/authorizations/unpaid/captures'))).data;
  await tell(on('unpaid', `captures/${capture.id}/fail`, { reason: 'Rejected' }, 'rejected'));

  const wallet = { amount: '40', currency: 'USD', processor: 'wallet', account: 'wallet:ann' };
  await tell({ client: 'authorize', args: [{ ...wallet, id: 'wallet' }] });
  await tell({ client: 'increment', args: ['wallet', { total: '45', key: 'more' }] });
  await tell({ client: 'capture', args: ['wallet', { amount: '25', key: 'shipped' }] });
  await tell({ client: 'refund', args: ['wallet', { key: 'returned' }] });
  await tell(
    { client: 'adjust', args: ['wallet', 'dispute', { id: 'none', status: 'open', key: 'none' }] },
    'unsupported',
  );
  await tell({ client: 'authorize', args: [{ ...wallet, id: 'open-wallet' }] });
  await tell(hold('open-in-part'));
  await tell(on('open-in-part', 'capture', { amount: '30', final: false }, 'first parcel'));
  return pending.id;
}

export async function marketplace({ tell }) {
  const splits = [
    { account: 'seller:a', amount: '60' },
    { account: 'seller:b', amount: '40' },
  ];
  await tell(hold('sale', { autoCapture: 'now', splits }));
  await tell(on('sale', 'refunds', { splits: splits.slice(1), to: 'wallet:ann', metadata: { item: 'rug' } }, 'credit'));
  await tell(hold('resized', { autoCapture: 'deadline' }));
  await tell(on('resized', 'extend', { expiresIn: '30d' }));
  await tell(on('resized', 'decrement', { total: '70' }));
  await tell(on('resized', 'abandon', { note: 'Gone' }));
}

export async function automaticCaptures({ tell, ask }) {
  await tell(hold('by-the-clock', { autoCapture: '1s' }));
  await tell(hold('refused-by-the-card', { autoCapture: '1s', expiresIn: '2s', paymentMethod: 'card_no_capture' }));
  for (const id of ['by-the-clock', 'refused-by-the-card']) await ask({ client: 'ended', args: [id] });
  await tell(hold('open-automatic', { autoCapture: 'deadline' }));
  await ask(hold('overdue-automatic', { autoCapture: 'deadline' }));
}

export async function stripe({ tell, ask, deliver, world: { stripe: fake } }) {
  const { processorReference } = await tell(hold('stripe', STRIPE_CARD));
  await tell(on('stripe', 'capture', {}, 'shipped'));
  await tell(on('stripe', 'refunds', { amount: '8.20' }, 'returned'));
  const movements = [transaction(-3000, 1500)];
  await deliver(
    'charge.dispute.created',
    fake.dispute(fake.intents.get(processorReference), { amount: 3000, balance_transactions: movements }),
  );
  await deliver('payment_intent.succeeded', fake.capture(fake.confirm(fake.create({ id: 'pi_a1', amount: 123_450 }))));
  await deliver('payout.paid', { id: 'po_a', amount: 5000, currency: 'usd' });
  await deliver('payment_intent.amount_capturable_updated', fake.confirm(fake.create({ id: 'pi_adopted_later' })));
  await ask(hold('open-stripe', STRIPE_CARD));
}
