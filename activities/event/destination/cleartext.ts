// A password, key or secret URL leaves this machine only under TLS, unless the settings allow otherwise.
import { isIPv4 } from 'node:net';

/** Takes a name or an address. An IPv6 address may have a URL's brackets. */
export function isLoopback(host: string): boolean {
  return isIPv4(host) ? host.startsWith('127.') : ['localhost', '::1', '[::1]'].includes(host.toLowerCase());
}

/** For a secret that is about to be sent to these hosts without TLS. `remedy` says how to turn TLS on. */
export function refuseCleartext(
  { allowCleartext }: { allowCleartext: boolean },
  hosts: readonly string[],
  secret: string,
  remedy: string,
): void {
  if (allowCleartext || hosts.every(isLoopback)) return;
  throw new Error(
    `${secret} would travel in clear: ${remedy}. On a private network, you may give that destination "allowCleartext": true.`,
  );
}
