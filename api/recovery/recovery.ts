import { confirmationBody, recoveryView } from '../../domain/recovery.js';
import { confirm, readRecovery } from '../../store/recovery/suspension.js';
import { actorOf } from '../auth.js';
import { Refused } from '../problem.js';
import { type Api, type Backend, section } from '../route.js';

const route = section('Recovery');

export function recoveryRoutes(api: Api, { ledger: { database } }: Backend): void {
  api.get('/recovery', route('getRecovery', 'What still waits after a restore', { 200: recoveryView }), () =>
    readRecovery(database),
  );
  const summary = 'Let a suspended key work again, or a suspended hold be captured or expire when that is due';
  api.post(
    '/recovery/confirm',
    {
      config: { adminOnly: true },
      ...route('confirmRecovery', summary, { 200: recoveryView }, { body: confirmationBody }),
    },
    async (request) => {
      if (!(await confirm(database, request.body, actorOf(request))))
        throw new Refused({ code: 'not_found', detail: 'There is no such live key or authorization.' });
      return readRecovery(database);
    },
  );
}
