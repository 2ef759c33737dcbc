import { isUnder } from './account.js';

/** Whether an account holds a customer's own money, as those under the branch `wallets` do. */
export function isWallet(code: string): boolean {
  return isUnder(code, 'wallets');
}
