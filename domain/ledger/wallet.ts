import { isUnder } from './account.js';

/** Whether an account holds a customer's own money. `branches` is the setting `wallets`. */
export function isWallet(branches: readonly string[], code: string): boolean {
  return branches.some((branch) => isUnder(code, branch));
}
