import type { IncomingHttpHeaders } from 'node:http';
import type { DatabasePool } from 'slonik';
import type { z } from 'zod';
import type { Gateway, ProcessorKind, Webhook } from '../domain/payment/processor.js';
import type { Processor } from '../domain/settings.js';
import type { Reports } from './files/format.js';

/** A kind of processor, with its code. Every command loads this, so import an SDK only inside its functions. */
export interface Adapter<Own extends Processor = Processor> extends ProcessorKind {
  /** Extends `processorSettings`. Without it, the kind cannot be named in the settings. */
  settings?: z.ZodType<Own> & z.core.$ZodTypeDiscriminable;
  /** The files that it exports. */
  reports?: Reports;
  connect?(name: string, settings: Own, database: DatabasePool, environment: NodeJS.ProcessEnv): Promise<Gateway>;
  /** Called as the API starts, if it sends webhooks. */
  listen?(settings: Own, environment: NodeJS.ProcessEnv): Promise<Receiver>;
  /** Checks its settings against the world, changing nothing. `open` is its id for a payment that has an open hold. */
  examine?(settings: Own, environment: NodeJS.ProcessEnv, open: string | undefined): Promise<Diagnosis[]>;
}

/** One finding of `holdbook doctor`. */
export type Diagnosis = { check: string; message: string } & (
  { status: 'ok' } | { status: 'warning' | 'problem'; fix: string }
);

/** Checks a webhook's signature. Gives what to store, nothing if it is of no interest, or why it is not taken. */
export type Receiver = (
  headers: IncomingHttpHeaders,
  body: unknown,
) => Webhook | undefined | { code: 'bad_signature' | 'unreadable' | 'unavailable'; detail: string };
