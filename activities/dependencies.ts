import type { Client } from '@temporalio/client';
import type { Gateway } from '../domain/processor.js';
import type { Settings } from '../domain/settings.js';
import type { Ledger } from '../store/ledger.js';

export interface Dependencies {
  ledger: Ledger;
  settings: Settings;
  /** By processor name. `wallet` and `external` processors have none. */
  gateways: ReadonlyMap<string, Gateway>;
  temporal: Client;
}
