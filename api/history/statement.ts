import { z } from 'zod';
import { STATEMENTS, statementView, toCsv, type StatementName } from '../../domain/history/statement.js';
import { makeStatement } from '../../store/history/statement/index.js';
import { accepted } from '../problem.js';
import { type Api, type Backend, capitalized, jsonOrCsv, section } from '../route.js';

export function statementRoutes(api: Api, { replica, settings }: Backend): void {
  for (const [name, { summary, query }] of Object.entries(STATEMENTS)) {
    const querystring = query.extend({ format: z.enum(['json', 'csv']).default('json') });
    api.get(
      `/reports/${name}`,
      section('Reports')(`get${capitalized(name)}Report`, summary, { 200: jsonOrCsv(statementView) }, { querystring }),
      async (request, reply) => {
        const { format, ...rest } = request.query;
        const statement = accepted(reply, await makeStatement(replica, settings.timeZone, name as StatementName, rest));
        return format === 'csv' ? reply.type('text/csv; charset=utf-8').send(toCsv(statement)) : statement;
      },
    );
  }
}
