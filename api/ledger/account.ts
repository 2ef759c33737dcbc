import { z } from 'zod';
import { refuseCardNumbers } from '../../domain/card.js';
import { currency } from '../../domain/input.js';
import {
  accountPatchBody,
  accountRef,
  accountView,
  decideNewAccount,
  newAccountBody,
  viewAccount,
  type Account,
} from '../../domain/ledger/account.js';
import type { Connection } from '../../store/database.js';
import { createAccount, findAccount, listAccounts, nameAccounts, patchAccount } from '../../store/ledger/account.js';
import { actorOf } from '../auth.js';
import { listRoutes } from '../list.js';
import { accepted, found } from '../problem.js';
import { type Api, type Backend, section, withOptionalKey } from '../route.js';

const route = section('Accounts');
export const refParams = z.object({ ref: accountRef.describe('An id or code. A read also takes a number.') });

export async function readAccount(connection: Connection, ref: string): Promise<Account> {
  return found(await findAccount(connection, ref), `account "${ref}"`);
}

export function accountRoutes(api: Api, { ledger: { database }, settings }: Backend): void {
  api.post(
    '/accounts',
    route(
      'createAccount',
      'Create an account',
      { 201: accountView },
      { headers: withOptionalKey, body: newAccountBody },
    ),
    async (request, reply) => {
      const named = await nameAccounts(database, settings, [request.body.code]);
      const account = accepted(reply, decideNewAccount(request.body, named));
      const card = refuseCardNumbers(request.body, settings.numericIds);
      const { code } = accepted(
        reply,
        await createAccount(database, account, request.headers['idempotency-key'], actorOf(request), card),
      );
      return reply.code(201).send(viewAccount(await readAccount(database, code)));
    },
  );

  listRoutes(api, '/accounts', {
    tag: 'Accounts',
    operationId: 'listAccounts',
    summary: 'List accounts by code',
    position: accountRef,
    filters: {
      ...accountView.pick({ type: true, status: true }).shape,
      currency,
      search: accountRef.describe('Any part of a code, name or number.'),
      parent: accountRef.describe('Leading segments of a code, such as `expense:fees`.'),
    },
    item: accountView,
    read: (query) => listAccounts(database, query),
  });
  api.get(
    '/accounts/:ref',
    route('getAccount', 'Read an account', { 200: accountView }, { params: refParams }),
    async ({ params }) => viewAccount(await readAccount(database, params.ref)),
  );
  api.patch(
    '/accounts/:ref',
    route(
      'updateAccount',
      'Freeze, close or reopen an account, or change its limit, name or metadata',
      { 200: accountView },
      { params: refParams, body: accountPatchBody },
    ),
    async (request, reply) =>
      accepted(
        reply,
        refuseCardNumbers(request.body, settings.numericIds) ??
          (await patchAccount(database, request.params.ref, request.body, actorOf(request))),
      ),
  );
}
