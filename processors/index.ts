import type { DatabasePool } from 'slonik';
import { z } from 'zod';
import type { Gateway } from '../domain/payment/processor.js';
import { generalSettings, processorName, processorSettings, WALLET, type Settings } from '../domain/settings.js';
import type { Adapter } from './adapter.js';
import { sandbox } from './sandbox/index.js';
import { stripe } from './stripe/index.js';

export { withTypes } from './files/kind.js';

/** Every kind of processor. Holdbook calls neither of the first two, so they have no code of their own. */
export const KINDS: readonly Adapter[] = [
  {
    name: WALLET.kind,
    title: 'A wallet',
    sources: ['account'],
    booksAtOnce: 'all',
    newsFrom: 'nobody',
    internal: true,
  },
  {
    name: 'external',
    title: 'An external processor',
    sources: ['processorReference'],
    booksAtOnce: 'all',
    newsFrom: 'caller',
    afterTheFact: true,
    settings: processorSettings.extend({ kind: z.literal('external') }),
  },
  stripe,
  sandbox,
];

export function kindNamed(name: string | undefined): Adapter {
  const kind = KINDS.find((each) => each.name === name);
  if (!kind) throw new Error(`This Holdbook knows no processor of the kind "${String(name)}". Upgrade it.`);
  return kind;
}

const schemas = KINDS.flatMap(({ settings }) => settings ?? []) as [NonNullable<Adapter['settings']>];
export const settingsSchema = generalSettings.extend({
  processors: z.record(processorName, z.discriminatedUnion('kind', schemas)).default({}),
});

export async function createGateways(
  settings: Settings,
  database: DatabasePool,
  environment: NodeJS.ProcessEnv,
): Promise<Map<string, Gateway>> {
  const gateways = new Map<string, Gateway>();
  for (const [name, processor] of Object.entries(settings.processors)) {
    const gateway = await kindNamed(processor.kind).connect?.(name, processor, database, environment);
    if (gateway) gateways.set(name, gateway);
  }
  return gateways;
}
