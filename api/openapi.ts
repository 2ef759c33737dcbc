import { STATUS_CODES } from 'node:http';
import swagger from '@fastify/swagger';
import swaggerUi from '@fastify/swagger-ui';
import type { FastifyInstance } from 'fastify';
import { jsonSchemaTransform, jsonSchemaTransformObject } from 'fastify-type-provider-zod';
import { z } from 'zod';
import { rolesFor } from './auth.js';
import { finishDocument, type Document } from './document.js';
import { problemView } from './problem.js';

function problemsOf(method: string, url: string): Record<number, object> {
  const writes = ['POST', 'PUT', 'PATCH'].includes(method);
  const statuses = [
    ...[400, 404, 422, 500, 503],
    ...(url.startsWith('/v1/webhooks/') ? [] : [401, 403, 429]),
    ...(writes ? [409, 413, 415] : []),
    ...(writes && url.startsWith('/v1/authorizations') ? [402] : []),
  ];
  const content = { 'application/problem+json': { schema: problemView } };
  return Object.fromEntries(statuses.map((status) => [status, { description: STATUS_CODES[status], content }]));
}

/** Serves the document that the routes' zod schemas make, and a page to browse it. */
export async function describeApi(api: FastifyInstance): Promise<void> {
  await api.register(swagger, {
    openapi: {
      openapi: '3.1.0',
      info: {
        title: 'Holdbook',
        version: '1',
        description:
          'Payment holds on a double-entry ledger. A 2xx means that it is done; a batch of journals answers for each one.',
      },
      servers: [{ url: '/' }],
      components: { securitySchemes: { key: { type: 'http', scheme: 'bearer' } } },
    },
    transform: (input) => {
      const { schema, url, route } = input;
      if (!url.startsWith('/v1/') && url !== '/metrics') return jsonSchemaTransform(input);
      const roles = rolesFor(String(route.method), url, route.config);
      const keyed = !url.startsWith('/v1/webhooks/') && {
        description: `${schema.description ?? ''}\n\nRoles: ${roles.join(', ')}.`.trim(),
        security: [{ key: [] }],
      };
      const response = { ...problemsOf(String(route.method), url), ...(schema.response as object) };
      // A route that reads its body by itself only names its media types.
      const raw = schema.consumes && { body: z.string().meta({ format: 'binary' }) };
      return jsonSchemaTransform({ ...input, schema: { ...schema, ...keyed, ...raw, response } });
    },
    transformObject: (input) => finishDocument(jsonSchemaTransformObject(input) as Document) as object,
  });
  await api.register(swaggerUi, {
    routePrefix: '/docs',
    logLevel: 'warn',
    theme: { title: 'Holdbook API', css: [{ filename: 'theme.css', content: '.topbar { display: none }' }] },
  });
  api.get('/openapi.json', { schema: { hide: true } }, () => api.swagger());
}
