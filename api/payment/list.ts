// The lists across payments.
import { z } from 'zod';
import { currency, decimal, identifier, instant } from '../../domain/input.js';
import { accountRef } from '../../domain/ledger/account.js';
import { authorizationStatus, refundStatus } from '../../domain/payment/authorization.js';
import { authorizationView, listedDispute, listedRefund } from '../../domain/payment/view.js';
import { findAccount } from '../../store/ledger/account.js';
import { listAuthorizations, listDisputes, listRefunds } from '../../store/payment/list.js';
import { fromAndTo, listRoutes, withPeriod } from '../list.js';
import type { Api, Backend } from '../route.js';

export function paymentListRoutes(api: Api, { ledger: { database }, settings: { timeZone } }: Backend): void {
  listRoutes(api, '/authorizations', {
    tag: 'Authorizations',
    operationId: 'listAuthorizations',
    summary: 'List authorizations, newest first',
    position: z.tuple([instant, identifier]),
    filters: {
      ...fromAndTo,
      status: authorizationStatus,
      customer: identifier,
      processor: identifier,
      reference: identifier,
      processorReference: identifier,
      search: identifier.describe(
        "An id's start, or a whole reference or customer. Among the newest 10,000, any part of those.",
      ),
      currency,
      account: accountRef.describe('The account that pays.'),
      minAmount: decimal.describe("This and maxAmount bound what was requested, in each payment's own currency."),
      maxAmount: decimal,
    },
    byMetadata: true,
    item: authorizationView,
    async read(query, { apiKey }) {
      const account = query.account && ((await findAccount(database, query.account))?.code ?? query.account);
      const request = await withPeriod(database, timeZone, { ...query, account });
      return listAuthorizations(database, request, apiKey?.scope ?? {});
    },
  });

  const parts = { tag: 'Refunds and disputes', position: z.tuple([instant, z.guid()]) };
  listRoutes(api, '/refunds', {
    ...parts,
    operationId: 'listAllRefunds',
    summary: "List every payment's refunds, newest first",
    filters: { ...fromAndTo, status: refundStatus, processor: identifier },
    item: listedRefund,
    read: async (query) => listRefunds(database, await withPeriod(database, timeZone, query)),
  });
  listRoutes(api, '/disputes', {
    ...parts,
    operationId: 'listAllDisputes',
    summary: "List every payment's disputes",
    filters: {
      ...fromAndTo,
      status: identifier,
      processor: identifier,
      undecided: z.stringbool().describe('Whether it is still to be won, lost or closed.'),
      order: z
        .enum(['newest', 'deadline'])
        .describe('By `deadline`, the soonest comes first, and those with none last.'),
    },
    item: listedDispute,
    read: async (query) => listDisputes(database, await withPeriod(database, timeZone, query)),
  });
}
