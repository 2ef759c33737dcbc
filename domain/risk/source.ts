// Where a card payment comes from: its IP address and its token. Their profiles' keys are hashes, which name neither.
import { createHash } from 'node:crypto';
import type { Authorization } from '../payment/authorization.js';

export interface Source {
  kind: 'address' | 'token';
  key: string;
}

/** Every source's key starts with this. No account's code has a control character. */
export const SOURCE = '\tsource ';

/** These IPv6 prefixes carry an IPv4 address in their last 32 bits: mapped addresses, and NAT64's. */
const CARRY_IPV4 = ['0:0:0:0:0:ffff', '64:ff9b:0:0:0:0'];

/** An IPv4 address, or the /64 of an IPv6 one, since one subscriber has all of that. Each has one spelling. */
function networkOf(ip: string): string {
  if (!ip.includes(':')) return ip;
  const shortest = new URL(`http://[${ip}]`).hostname.slice(1, -1);
  const [head = [], tail = []] = shortest.split('::').map((half) => half.split(':').filter(Boolean));
  const groups = [...head, ...Array<string>(8 - head.length - tail.length).fill('0'), ...tail];
  if (!CARRY_IPV4.includes(groups.slice(0, 6).join(':'))) return groups.slice(0, 4).join(':');
  const halves = groups.slice(6).map((group) => parseInt(group, 16));
  return halves.flatMap((half) => [half >> 8, half & 0xff]).join('.');
}

function sourceOf(kind: Source['kind'], value: string): Source {
  return { kind, key: SOURCE + createHash('sha256').update(`${kind} ${value}`).digest('base64url').slice(0, 22) };
}

type Origin = Pick<Authorization, 'context' | 'paymentMethod'>;

export function sourcesOf({ context: { ip }, paymentMethod }: Origin): Source[] {
  return [
    ...(ip ? [sourceOf('address', networkOf(ip))] : []),
    ...(paymentMethod ? [sourceOf('token', paymentMethod)] : []),
  ];
}

/** The keys in `risk_profiles` that come from a payment's address and token. They are the same in every currency. */
export function sourceKeysOf(payment: Origin): string[] {
  return sourcesOf(payment).map(({ key }) => key);
}
