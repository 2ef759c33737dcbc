import type { Format } from '../files/format.js';
import { classifier } from '../files/kind.js';

export const SANDBOX_COLUMNS = {
  id: 'sandbox_id',
  type: 'type',
  reference: 'payment',
  partReference: 'subject',
  currency: 'currency',
  gross: 'gross',
  fee: 'fee',
  net: 'net',
  occurredAt: 'created_at',
};

export const SANDBOX_FORMAT: Format = {
  name: 'sandbox',
  title: "the sandbox's report",
  marks: [['sandbox_id']],
  mapping: {
    columns: SANDBOX_COLUMNS,
    unit: 'major',
    feeSign: 'positive',
    unsigned: false,
    types: { capture: 'charge', capture_failure: 'charge_reversal', refund_failure: 'refund_reversal' },
  },
};

export const classifySandbox = classifier(SANDBOX_FORMAT.mapping);
