// The destinations in the settings. A name is stored, with its place in the feed.
import { hash } from 'node:crypto';
import type { Settings } from '../../../domain/settings.js';
import type { Destination, Read } from './contract.js';
import { emailDestination } from './email.js';
import { kafkaDestination, redisDestination } from './stream.js';
import { webhookDestination } from './webhook.js';

export function createDestinations(
  { webhooks, streams, email }: Settings,
  environment: NodeJS.ProcessEnv,
): Map<string, Destination> {
  const read: Read = (variable) => {
    const value = environment[variable]?.trim();
    if (!value) throw new Error(`The settings name the environment variable ${variable}: set it for the worker.`);
    return value;
  };
  const destinations = new Map(email ? [['email', emailDestination(email, read)]] : []);
  function add(given: string | undefined, kind: string, address: string, destination: Destination): void {
    const name = given ?? `${kind}-${hash('sha256', address).slice(0, 8)}`;
    if (destinations.has(name))
      throw new Error('Two destinations in the settings have one name or address: give each a "name" of its own.');
    destinations.set(name, { ...destination, unnamedKind: given === undefined ? kind : undefined });
  }
  for (const each of webhooks)
    add(each.name, each.format, each.url ?? each.urlEnv ?? '', webhookDestination(each, read));
  for (const each of streams) {
    // Not by the brokers, which come and go.
    if (each.kind === 'kafka') add(each.name, each.kind, each.topic, kafkaDestination(each, read));
    else add(each.name, each.kind, `${each.urlEnv} ${each.stream}`, redisDestination(each, read));
  }
  return destinations;
}
