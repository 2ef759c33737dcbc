import { classifier, simpleFormat } from '../files/format.js';

export const SANDBOX_COLUMNS = {
  id: 'sandbox_id',
  type: 'type',
  payment: 'payment',
  part: 'subject',
  currency: 'currency',
  gross: 'gross',
  fee: 'fee',
  net: 'net',
  time: 'created_at',
};
export const classifySandbox = classifier({
  charge: 'capture',
  'charge reversal': 'capture_failure',
  refund: 'refund',
  'refund reversal': 'refund_failure',
  dispute: 'dispute',
  dispute_reversal: 'dispute_reversal',
});

export const SANDBOX_FORMAT = simpleFormat('sandbox', SANDBOX_COLUMNS, classifySandbox);
