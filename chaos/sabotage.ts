// Loaded into the workers by --sabotage: they then store no command's key or fingerprint, which removes the idempotency check.
import { Writes } from '../store/posting/writes.js';

const add = Reflect.get(Writes.prototype, 'add');
Writes.prototype.add = function (plan, ...rest) {
  const commands = plan.commands?.map((command) => ({ ...command, key: null, fingerprint: command.id }));
  add.call(this, { ...plan, commands }, ...rest);
};
