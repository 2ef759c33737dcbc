import { setTimeout as sleep } from 'node:timers/promises';
import type { Client } from '@temporalio/client';
import { SEARCH_ATTRIBUTES } from '../domain/names.js';

const INDEXED_VALUE_TYPES = { KEYWORD: 2, DATETIME: 6 };

export const SEARCH_ATTRIBUTE_LIST = Object.values(SEARCH_ATTRIBUTES)
  .map(({ name, type }) => `${name} (${type.toLowerCase()})`)
  .join(', ');

/** Whether workflows can set our attributes. Temporal Cloud lets a worker ask this, but not list or add them. */
export function areUsable(client: Client): Promise<boolean> {
  const query = Object.values(SEARCH_ATTRIBUTES)
    .map(({ name }) => `${name} IS NOT NULL`)
    .join(' AND ');
  return client.workflowService
    .listWorkflowExecutions({ namespace: client.options.namespace, query, pageSize: 1 })
    .then(
      () => true,
      () => false,
    );
}

/** A workflow that sets an unknown search attribute is stuck, so the worker takes no work until they exist. */
export async function registerSearchAttributes(client: Client): Promise<void> {
  const { namespace } = client.options;
  let cause: unknown;
  for (let attempt = 0; attempt < 120; attempt++) {
    if (await areUsable(client)) return;
    if (attempt > 0) await sleep(250);
    for (const { name, type } of Object.values(SEARCH_ATTRIBUTES)) {
      const request = { namespace, searchAttributes: { [name]: INDEXED_VALUE_TYPES[type] } };
      await client.connection.operatorService.addSearchAttributes(request).catch((error: unknown) => (cause = error));
    }
  }
  throw new Error(`Add the search attributes ${SEARCH_ATTRIBUTE_LIST} to the Temporal namespace "${namespace}".`, {
    cause,
  });
}
