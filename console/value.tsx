// How single values are shown. Amounts stay strings from the API to the screen.
import type { ComponentChildren, VNode } from 'preact';
import { useContext } from 'preact/hooks';
import { SessionContext } from './api.js';
import { hrefOf } from './route.js';

export function grouped(amount: string | number): string {
  return String(amount)
    .replace(/\d+/, (whole) => whole.replace(/\B(?=(\d{3})+$)/g, ','))
    .replace('-', '−');
}

export const isZero = (amount: string | number): boolean => !/[1-9]/.test(String(amount));

export function Figure({ of, currency }: { of: string | number | null | undefined; currency?: string }): VNode | null {
  if (of === null || of === undefined) return null;
  return (
    <span class={isZero(of) ? 'figure muted' : 'figure'}>
      {grouped(of)}
      {currency && <span class="unit"> {currency}</span>}
    </span>
  );
}

/** `YYYY-MM-DD HH:MM:SS` on the business's clock. */
export function localTime(time: string | number, timeZone: string): string {
  return new Date(time).toLocaleString('sv-SE', { timeZone });
}

export function Time({ at }: { at: string }): VNode {
  return (
    <time dateTime={at} title={at}>
      {localTime(at, useContext(SessionContext).timeZone)}
    </time>
  );
}

/** Turns `missing_in_ledger`, `trial-balance` or `paidOut` into a label. */
export function words(name: string): string {
  return name
    .replace(/[_.-]/g, ' ')
    .replace(/(?<=[a-z])[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`)
    .replace(/^./, (letter) => letter.toUpperCase());
}

const TONES = Object.entries({
  good: ['captured', 'succeeded', 'completed', 'resolved', 'passed', 'won'],
  busy: ['held', 'pending', 'running'],
  warn: ['open', 'high', 'frozen', 'flagged', 'overdue'],
  bad: ['critical', 'declined', 'failed', 'lost'],
});

export function Badge({ of }: { of: string }): VNode {
  return <span class={`badge ${TONES.find(([, names]) => names.includes(of))?.[0] ?? ''}`}>{words(of)}</span>;
}

export function Link({ page, id }: { page: string; id: string | null | undefined }): VNode | null {
  return id ? <a href={hrefOf(page, id)}>{id}</a> : null;
}

export function Facts({ of, kind = 'facts' }: { of: [string, ComponentChildren][]; kind?: 'facts' | 'tiles' }): VNode {
  return (
    <dl class={kind}>
      {of
        .filter(([, value]) => value !== null && value !== undefined && value !== '')
        .map(([label, value]) => (
          <div>
            <dt>{label}</dt>
            <dd>{value}</dd>
          </div>
        ))}
    </dl>
  );
}
