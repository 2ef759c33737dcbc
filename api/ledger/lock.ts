import { z } from 'zod';
import { lockBody, lockView } from '../../domain/ledger/lock.js';
import { readLock, setLock } from '../../store/ledger/lock.js';
import { findUnrecognized } from '../../store/revenue/deferral.js';
import { actorOf } from '../auth.js';
import { accepted } from '../problem.js';
import { type Api, type Backend, section } from '../route.js';

const route = section('Closing');

export function lockRoutes(api: Api, { ledger: { database }, settings: { timeZone } }: Backend): void {
  api.get('/lock', route('getLock', 'Read the period lock', { 200: lockView }), () => readLock(database));
  const answer = lockView.extend({ warnings: z.array(z.string()) });
  api.put(
    '/lock',
    {
      config: { adminOnly: true },
      ...route('setLock', 'Lock the books through a day that has ended', { 200: answer }, { body: lockBody }),
    },
    async (request, reply) => {
      const lock = accepted(reply, await setLock(database, timeZone, request.body.through, actorOf(request)));
      const owed = lock.through === null ? [] : await findUnrecognized(database, lock.through, '');
      const warning =
        'Deferred revenue of the locked days may not be recognized yet, and would be earned after them. To avoid that, move the lock back and run recognize first.';
      return { ...lock, warnings: owed.length > 0 ? [warning] : [] };
    },
  );
}
