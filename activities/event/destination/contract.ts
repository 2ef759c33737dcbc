// What every destination keeps to. Errors go into workflow histories, so they name neither a URL nor a secret.
import { ApplicationFailure } from '@temporalio/activity';
import type { FeedEvent } from '../../../domain/event/event.js';

export const TIMEOUT_MILLISECONDS = 10_000;

export interface Destination {
  patterns: readonly string[];
  /** Its kind, if the settings give it no name. */
  unnamedKind?: string | undefined;
  /**
   * Throws `Undelivered` unless the event was taken. One with several recipients leaves out those in `reached`, and adds
   * to it those that it reaches.
   */
  send: (event: FeedEvent, reached: string[]) => Promise<void>;
  close?: () => void;
}

/** Gives an environment variable's value, or throws. */
export type Read = (variable: string) => string;

/**
 * Why an event was not taken. `down`: the destination takes nothing for now. `gone`: it asks to be sent nothing more.
 * `event`: this event alone is at fault. `rejected`: the destination said no, and may or may not take other events.
 */
export type Fault = 'down' | 'gone' | 'event' | 'rejected';

export class Undelivered extends ApplicationFailure {
  constructor(
    message: string,
    readonly fault: Fault,
    waitMilliseconds?: number,
  ) {
    super(message, 'Undelivered', false, [], undefined, waitMilliseconds);
  }
}

/** `instanceof` would say yes to any of Temporal's application failures. */
export function isUndelivered(error: unknown): error is Undelivered {
  return error instanceof ApplicationFailure && error.type === 'Undelivered';
}

export function codeOf(error: unknown): string {
  if (!(error instanceof Error)) return 'unknown error';
  if ('code' in error && typeof error.code === 'string') return error.code;
  return error.cause ? codeOf(error.cause) : error.name;
}
