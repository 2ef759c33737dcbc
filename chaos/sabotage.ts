// Loaded into the workers by --sabotage, to remove the idempotency check.
import { randomUUID } from 'node:crypto';
import { Ledger } from '../store/posting/ledger.js';
import type { Posting } from '../store/posting/posting.js';
import { Writes } from '../store/posting/writes.js';

// No command's key or fingerprint is stored, so a repeat is taken for a new command.
const add = Reflect.get(Writes.prototype, 'add');
Writes.prototype.add = function (plan, ...rest) {
  const commands = plan.commands?.map((command) => ({ ...command, key: null, fingerprint: command.id }));
  add.call(this, { ...plan, commands }, ...rest);
};

// An operation's id follows from the installation and the caller's key. With the same id as the first, a repeated
// refund would break a primary key and be retried for ever, where it should be posted twice.
const post = Reflect.get(Ledger.prototype, 'post');
Ledger.prototype.post = function <Result>(posting: Posting<Result>): Promise<Result> {
  const plan: typeof posting.plan = (view) => posting.plan({ ...view, installation: randomUUID() });
  return post.call(this, { ...posting, plan }) as Promise<Result>;
};
