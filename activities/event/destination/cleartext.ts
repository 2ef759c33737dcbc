// A password, key or secret URL leaves this machine only under TLS, unless the settings allow otherwise.
import { isLocalHost } from '../../../domain/host.js';

/** For a secret that is about to be sent to these hosts without TLS. `remedy` says how to turn TLS on. */
export function refuseCleartext(
  { allowCleartext }: { allowCleartext: boolean },
  hosts: readonly string[],
  secret: string,
  remedy: string,
): void {
  if (allowCleartext || hosts.every(isLocalHost)) return;
  throw new Error(
    `${secret} would travel in clear: ${remedy}. On a private network, you may give that destination "allowCleartext": true.`,
  );
}
