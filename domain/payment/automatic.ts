// Capture by the clock: when it is due, and what is left behind when it is refused.
import type { Refusal } from '../refusal.js';
import { addMicroseconds, addSeconds, durationSeconds, type Instant } from '../time.js';
import type { Authorization } from './authorization.js';
import { alert, record, type Change, type Context } from './change.js';

export function isSale({ autoCapture }: Pick<Authorization, 'autoCapture'>): boolean {
  return autoCapture === 'now';
}

/** The last moment that leaves time for the capture before the hold lapses. */
export function beforeDeadline(
  { createdAt, expiresAt }: Pick<Authorization, 'createdAt' | 'expiresAt'>,
  { captureMargin }: Context,
): Instant {
  const lifeSeconds = (Date.parse(expiresAt) - Date.parse(createdAt)) / 1000;
  return addMicroseconds(expiresAt, -Math.round(Math.min(durationSeconds(captureMargin), lifeSeconds / 5) * 1e6));
}

export function captureTimeOf(
  hold: Pick<Authorization, 'autoCapture' | 'createdAt' | 'expiresAt'>,
  context: Context,
): Instant | null {
  const { autoCapture, createdAt } = hold;
  if (autoCapture === null) return null;
  if (autoCapture === 'deadline') return beforeDeadline(hold, context);
  return isSale(hold) ? createdAt : addSeconds(createdAt, durationSeconds(autoCapture));
}

export function isCaptureDue(authorization: Authorization, now: Instant): boolean {
  const { status, captureAt } = authorization;
  return status === 'held' && captureAt !== null && (captureAt <= now || isSale(authorization));
}

/** It is not tried again, and the hold runs on to its deadline. */
export function giveUpCapture(change: Change, { code, detail }: Refusal): void {
  const { authorization } = change;
  authorization.captureAt = null;
  authorization.review &&= { ...authorization.review, captureWaits: false };
  if (code === 'already_captured') return;
  if (isSale(authorization)) authorization.declineReason ??= code;
  record(change, 'command.refused', { command: 'autoCapture', code, detail });
  alert(change, 'auto_capture_refused', 'capture', `its automatic capture was refused. ${detail}`);
}
