export { authorization } from './authorization.js';
export { adjustment, refund } from './refund.js';
export { read } from './read.js';
export { webhook } from './webhook.js';
export {
  checks,
  endOfDay,
  pendingReport,
  rebuild,
  recognize,
  rollup,
  snapshot,
  sweep,
  train,
  verifySnapshots,
} from './job.js';
export { reconcile, resolveException, revisitExceptions } from './reconciliation.js';
export { delivery, dispatch } from './event.js';
