import { z } from 'zod';
import { processorSettings } from '../../domain/settings.js';
import type { Adapter } from '../adapter.js';
import { SANDBOX_FORMAT } from './format.js';

const FEE = { percent: '2.9', fixed: { USD: '0.3', EUR: '0.3', GBP: '0.3' } };

export const sandbox: Adapter = {
  name: 'sandbox',
  title: 'The sandbox',
  sources: ['paymentMethod'],
  booksAtOnce: [],
  newsFrom: 'caller',
  partPrefix: 'sb_',
  settings: processorSettings.extend({ kind: z.literal('sandbox'), fee: processorSettings.shape.fee.default(FEE) }),
  reports: { formats: [SANDBOX_FORMAT] },
  connect: async (name, settings, database) => (await import('./gateway.js')).createSandbox(database, name, settings),
};
