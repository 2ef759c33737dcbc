import { z } from 'zod';
import { reportView, toCsv } from '../domain/report.js';
import { trialBalance } from '../store/report.js';
import type { Api, Backend } from './route.js';

export function reportRoutes(api: Api, { ledger: { database } }: Backend): void {
  const querystring = z.strictObject({
    format: z.enum(['json', 'csv']).default('json'),
    memo: z.stringbool().default(false),
  });
  api.get(
    '/reports/trial-balance',
    {
      schema: {
        tags: ['Reports'],
        summary: 'Every balance, as debits and credits',
        querystring,
        response: { 200: reportView.or(z.string()) },
      },
    },
    async ({ query }, reply) => {
      const report = await trialBalance(database, query);
      return query.format === 'csv' ? reply.type('text/csv; charset=utf-8').send(toCsv(report)) : report;
    },
  );
}
