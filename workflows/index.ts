export { authorization } from './authorization.js';
export { adjustment, refund } from './refund.js';
export { webhook } from './webhook.js';
