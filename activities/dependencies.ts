import type { Client } from '@temporalio/client';
import type { Gateway } from '../domain/payment/processor.js';
import type { Settings } from '../domain/settings.js';
import type { Ledger } from '../store/posting/ledger.js';
import type { Destination } from './event/destination/contract.js';

export interface Dependencies {
  ledger: Ledger;
  settings: Settings;
  /** By name, for each processor that Holdbook calls. */
  gateways: ReadonlyMap<string, Gateway>;
  temporal: Client;
  /** By name. */
  destinations?: ReadonlyMap<string, Destination>;
  countryOf?: ((ip: string) => string | undefined) | undefined;
}
