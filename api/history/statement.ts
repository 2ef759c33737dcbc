import { z } from 'zod';
import { REPORTS, reportView, toCsv, type ReportName } from '../../domain/history/statement.js';
import { makeReport } from '../../store/history/statement/index.js';
import { accepted } from '../problem.js';
import type { Api, Backend } from '../route.js';

export function reportRoutes(api: Api, { replica, settings }: Backend): void {
  for (const [name, { summary, query }] of Object.entries(REPORTS)) {
    const querystring = query.extend({ format: z.enum(['json', 'csv']).default('json') });
    api.get(
      `/reports/${name}`,
      { schema: { tags: ['Reports'], summary, querystring, response: { 200: reportView.or(z.string()) } } },
      async (request, reply) => {
        const { format, ...rest } = request.query;
        const report = accepted(reply, await makeReport(replica, settings.timeZone, name as ReportName, rest));
        return format === 'csv' ? reply.type('text/csv; charset=utf-8').send(toCsv(report)) : report;
      },
    );
  }
}
