// Where a command finds its servers and settings.
import { existsSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { z } from 'zod';
import { temporalOptions, type TemporalOptions } from '../client/environment.js';
import type { Settings } from '../domain/settings.js';
import { readSettings } from './settings.js';

export interface CommonOptions {
  config?: string;
  dataDir: string;
  json?: boolean;
}

const devFile = z.object({
  apiUrl: z.string(),
  apiKey: z.string(),
  databaseUrl: z.string(),
  embeddedDatabase: z.boolean().optional(),
  temporalAddress: z.string(),
  temporalNamespace: z.string(),
  temporalUiUrl: z.string().nullable(),
  temporalCli: z.string().nullable(),
  config: z.string().nullable(),
  pid: z.number(),
});
export type DevFile = z.infer<typeof devFile>;

export function devFilePath(dataDir: string): string {
  return join(dataDir, 'dev.json');
}

function readJson(path: string): unknown {
  try {
    return JSON.parse(readFileSync(path, 'utf8'));
  } catch (error) {
    throw new Error(`${path} cannot be read as JSON: ${error instanceof Error ? error.message : ''}`, { cause: error });
  }
}

export function findConfig(chosen: string | undefined): string | null {
  return chosen === undefined && !existsSync('holdbook.json') ? null : resolve(chosen ?? 'holdbook.json');
}

export interface Setup {
  settings: Settings;
  databaseUrl: string | undefined;
  replicaUrl?: string | undefined;
  temporal: TemporalOptions | undefined;
  temporalUiUrl?: string | undefined;
}

/** An embedded PostgreSQL has no TLS, whatever the PGSSL… variables ask of other servers. */
export function inClear(url: string): string {
  return `${url}?sslmode=disable`;
}

/** The environment comes first. What it leaves out comes from a running `dev`, so a second terminal needs no set-up. */
export function readSetup({ config, dataDir }: CommonOptions, environment = process.env): Setup {
  const written = existsSync(devFilePath(dataDir)) ? devFile.parse(readJson(devFilePath(dataDir))) : undefined;
  const databaseUrl = environment.DATABASE_URL || written?.databaseUrl;
  // A worker on another ledger must never take the development stack's tasks.
  const dev = written?.databaseUrl === databaseUrl ? written : undefined;
  const devTemporal = dev && { address: dev.temporalAddress, namespace: dev.temporalNamespace };
  return {
    settings: readSettings(config === undefined && dev ? dev.config : findConfig(config), {
      withSandbox: dev !== undefined,
    }),
    databaseUrl: dev?.embeddedDatabase ? inClear(dev.databaseUrl) : databaseUrl,
    replicaUrl: environment.DATABASE_REPLICA_URL || undefined,
    temporal: environment.TEMPORAL_ADDRESS ? temporalOptions(environment) : devTemporal,
    temporalUiUrl: environment.TEMPORAL_UI_URL || (dev?.temporalUiUrl ?? undefined),
  };
}
