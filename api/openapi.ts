import swagger from '@fastify/swagger';
import swaggerUi from '@fastify/swagger-ui';
import type { FastifyInstance } from 'fastify';
import { jsonSchemaTransform } from 'fastify-type-provider-zod';
import { rolesFor } from './auth.js';
import { problemView } from './problem.js';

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
      components: { securitySchemes: { key: { type: 'http', scheme: 'bearer' } } },
    },
    transform: (input) => {
      const { schema, url, route } = input;
      if (!url.startsWith('/v1/') || url.startsWith('/v1/webhooks/')) return jsonSchemaTransform(input);
      const roles = rolesFor(String(route.method), url, route.config?.staffOnly);
      const keyed = {
        ...schema,
        description: `${schema.description ?? ''}\n\nRoles: ${roles.join(', ')}.`.trim(),
        security: [{ key: [] }],
        response: {
          ...(schema.response as object),
          default: { description: 'A problem.', content: { 'application/problem+json': { schema: problemView } } },
        },
      };
      return jsonSchemaTransform({ ...input, schema: keyed });
    },
  });
  await api.register(swaggerUi, {
    routePrefix: '/docs',
    logLevel: 'warn',
    theme: { title: 'Holdbook API', css: [{ filename: 'theme.css', content: '.topbar { display: none }' }] },
  });
  api.get('/openapi.json', { schema: { hide: true } }, () => api.swagger());
}
