// Loaded into the workers by --sabotage: they then never store an answer, which removes the idempotency check.
import { Writes } from '../store/posting/writes.js';

const add = Reflect.get(Writes.prototype, 'add');
Writes.prototype.add = function (plan, ...rest) {
  add.call(this, { ...plan, answers: [] }, ...rest);
};
