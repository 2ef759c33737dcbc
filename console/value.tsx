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

/** Adds decimals exactly. */
export function added(amounts: readonly string[]): string {
  const places = Math.max(0, ...amounts.map((amount) => amount.split('.')[1]?.length ?? 0));
  const total = amounts.reduce((sum, amount) => {
    const [whole = '', fraction = ''] = amount.split('.');
    return sum + BigInt(whole + fraction.padEnd(places, '0'));
  }, 0n);
  const digits = String(total).replace(/\d+/, (all) => all.padStart(places + 1, '0'));
  return places === 0 ? digits : `${digits.slice(0, -places)}.${digits.slice(-places)}`;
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

export function useToday(): string {
  return localTime(Date.now(), useContext(SessionContext).timeZone).slice(0, 10);
}

export function addDays(date: string, days: number): string {
  return new Date(Date.parse(date) + days * 86_400_000).toISOString().slice(0, 10);
}

/** The last moment of a second that was picked on the business's clock. */
export function instantOf(picked: string | undefined, timeZone: string): string | undefined {
  const asUtc = Date.parse(`${picked ?? ''}Z`);
  if (Number.isNaN(asUtc)) return undefined;
  const offset = (time: number): number => Date.parse(`${localTime(time, timeZone).replace(' ', 'T')}Z`) - time;
  return new Date(asUtc - offset(asUtc - offset(asUtc))).toISOString().replace('000Z', '999999Z');
}

export function Time({ at, dateOnly }: { at: string; dateOnly?: boolean }): VNode {
  return (
    <time dateTime={at} title={at}>
      {localTime(at, useContext(SessionContext).timeZone).slice(0, dateOnly ? 10 : undefined)}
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
  good: ['captured', 'succeeded', 'completed', 'resolved', 'passed', 'won', 'clear', 'balanced', 'done'],
  busy: ['held', 'pending', 'running', 'waiting'],
  warn: ['open', 'high', 'frozen', 'flagged', 'overdue', 'due_soon', 'needs_response', 'under_review', 'suspended'],
  bad: ['critical', 'declined', 'failed', 'lost', 'fraud', 'refused'],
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
