// The settings under which a fixture is made, and a report in the columns that they map.
const columns = {
  type: 'Kind',
  reference: 'Payment',
  currency: 'Ccy',
  gross: 'Amount',
  occurredAt: 'Date',
  fee: 'Fee',
};
export const SETTINGS = {
  timeZone: 'Europe/Berlin',
  processors: {
    sandbox: { kind: 'sandbox', overcapturePercent: '10' },
    adyen: { kind: 'external' },
    acquirer: {
      kind: 'external',
      fee: { percent: '1.4', fixed: { EUR: '0.25' } },
      report: { columns, types: { SALE: 'charge' }, unsigned: true, decimal: '.', dateOrder: 'dmy', timeZone: 'UTC' },
    },
    stripe: { kind: 'stripe', apiBase: '<stripe>', features: ['multicapture'], secretKeyEnv: 'STRIPE_SECRET_KEY' },
  },
  webhooks: [{ urlEnv: 'SHOP_URL', secretEnv: 'SHOP_SECRET', events: ['authorization.*', 'refund.succeeded'] }],
  // Nothing becomes late as the fixture ages.
  reconciliation: { missingAfter: '36500d', overlap: '3d' },
  sweep: {
    warnBefore: '1d',
    maxHoldAge: '36500d',
    maxOutstanding: '1000000',
    maxOutstandingByCurrency: { EUR: '9000' },
  },
  rollups: { keep: { second: '1h', minute: '1d', hour: '30d' } },
  risk: {
    mode: 'monitor',
    exempt: ['till'],
    velocity: { high: 2, critical: 3 },
    rapidChanges: { seconds: 600, high: 4 },
  },
};

export const MAPPED = [
  'Kind,Payment,Ccy,Amount,Date,Fee',
  'SALE,acq-1,EUR,80.00,14/03/2026 09:05,1.50',
  'SALE,acq-1,EUR,80.00,14/03/2026 09:06,1.50',
  'SALE,acq-2,EUR,45.00,14/03/2026 10:00,0.90',
  'SALE,acq-early,EUR,12.00,14/03/2026 11:00,0.20',
  'SALE,acq-mistyped,EUR,33.00,14/03/2026 12:00,0.60',
  'SALE,acq-unknown,EUR,7.00,14/03/2026 13:00,0.10',
  'SALE,acq-awaited,EUR,19.00,14/03/2026 14:00,0.30',
  'fee,,EUR,2.00,15/03/2026 00:00,',
  'fee,,EUR,2.00,15/03/2026 00:00,',
  'payout,,EUR,100.00,16/03/2026 00:00,',
];
