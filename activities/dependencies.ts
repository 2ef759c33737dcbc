import type { Client } from '@temporalio/client';
import type { Gateway } from '../domain/payment/processor.js';
import type { Refusal } from '../domain/refusal.js';
import type { Settings } from '../domain/settings.js';
import type { Ledger } from '../store/posting/ledger.js';
import type { Destination } from './event/destination/contract.js';
import type { Continuity } from './recovery/continuity.js';

export interface Dependencies {
  ledger: Ledger;
  settings: Settings;
  /** By name, for each processor that Holdbook calls. */
  gateways: ReadonlyMap<string, Gateway>;
  temporal: Client;
  /** Absent in a recovery, which is what the others wait for. */
  continuity?: Continuity | undefined;
  /** The API runs the same steps as a worker, but has no gateways, and so leaves operations unsent. */
  inApi?: boolean;
  logCommand?: (requestId: string | null, outcome: { ok: true } | Refusal) => void;
  /** By name. */
  destinations?: ReadonlyMap<string, Destination>;
  countryOf?: ((ip: string) => string | undefined) | undefined;
}
