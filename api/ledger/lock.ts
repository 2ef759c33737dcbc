import { lockBody, lockView } from '../../domain/ledger/lock.js';
import { readLock, setLock } from '../../store/ledger/lock.js';
import { actorOf } from '../auth.js';
import { accepted } from '../problem.js';
import { type Api, type Backend, section } from '../route.js';

const route = section('Closing');

export function lockRoutes(api: Api, { ledger: { database }, settings: { timeZone } }: Backend): void {
  api.get('/lock', route('getLock', 'Read the period lock', { 200: lockView }), () => readLock(database));
  api.put(
    '/lock',
    {
      config: { adminOnly: true },
      ...route('setLock', 'Lock the books through a day that has ended', { 200: lockView }, { body: lockBody }),
    },
    async (request, reply) =>
      accepted(reply, await setLock(database, timeZone, request.body.through, actorOf(request))),
  );
}
