import { readFileSync } from 'node:fs';
import type { TLSConfig } from '@temporalio/client';
import { isLocalHost } from '../domain/host.js';

export interface TemporalOptions {
  address: string;
  namespace: string;
  apiKey?: string | undefined;
  tls?: TLSConfig | boolean | undefined;
}

/** Without an address, Temporal's client connects to localhost. */
export function isLocalTemporal(address = ''): boolean {
  return isLocalHost(address.replace(/:\d+$/, '') || 'localhost');
}

/** Throws unless whoever uses a server on another machine has chosen whether its histories are encrypted. */
export function checkPayloadChoice(address: string | undefined, payloadKeys = process.env.HOLDBOOK_PAYLOAD_KEYS): void {
  if (payloadKeys?.trim() || isLocalTemporal(address)) return;
  throw new Error(
    'Temporal is on another machine, and would keep card tokens, customers and amounts in clear. Set HOLDBOOK_PAYLOAD_KEYS to ' +
      'the keys that the workers have, which you can make with "k1:$(openssl rand -base64 32)", or to "clear" to accept that.',
  );
}

/** Reads the variables that the `temporal` CLI reads. */
export function temporalOptions(environment: Record<string, string | undefined>): TemporalOptions {
  const variable = (name: string): string | undefined => environment[`TEMPORAL_${name}`] || undefined;
  const pem = (name: string): Buffer | undefined => {
    const [path, data] = [variable(`TLS_${name}_PATH`), variable(`TLS_${name}_DATA`)];
    return path === undefined ? (data === undefined ? undefined : Buffer.from(data)) : readFileSync(path);
  };
  const [crt, key, serverRootCACertificate] = [pem('CLIENT_CERT'), pem('CLIENT_KEY'), pem('SERVER_CA_CERT')];
  if ((crt === undefined) !== (key === undefined)) {
    throw new Error('Set both TEMPORAL_TLS_CLIENT_CERT_PATH and TEMPORAL_TLS_CLIENT_KEY_PATH, or neither.');
  }
  const [apiKey, serverNameOverride, tlsSwitch] = [variable('API_KEY'), variable('TLS_SERVER_NAME'), variable('TLS')];
  const implied = [apiKey, crt, serverRootCACertificate, serverNameOverride].some((value) => value !== undefined);
  const secure = tlsSwitch === undefined ? implied : !['false', '0'].includes(tlsSwitch.toLowerCase());
  return {
    address: variable('ADDRESS') ?? '127.0.0.1:7233',
    namespace: variable('NAMESPACE') ?? 'default',
    apiKey,
    tls: secure && { serverNameOverride, serverRootCACertificate, clientCertPair: crt && key && { crt, key } },
  };
}
