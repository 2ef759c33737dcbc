// pg's parser turns an sslmode into TLS options. This adds what libpq has and that parser lacks: the files in
// ~/.postgresql, revocation lists, a key's password, protocol versions, and the second try of `allow` and `prefer`.
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { createSecureContext, type ConnectionOptions, type SecureVersion } from 'node:tls';
import { parse } from 'pg-connection-string';

/** One way to connect: with these TLS options, or without any in clear text. */
export interface Way {
  ssl?: ConnectionOptions;
  verifies: 'nothing' | 'authority' | 'host';
}

type Given = Partial<Record<string, string>>;

const USUAL_FILES = {
  sslrootcert: 'root.crt',
  sslcert: 'postgresql.crt',
  sslkey: 'postgresql.key',
  sslcrl: 'root.crl',
};

function secureWay(mode: string, given: Given, home = ''): Way {
  const find = (name: keyof typeof USUAL_FILES): string | undefined =>
    given[name] ?? [join(home, '.postgresql', USUAL_FILES[name])].find((path) => home && existsSync(path));
  const system = given.sslrootcert === 'system';
  if (system && mode !== 'verify-full') throw new Error('sslrootcert=system needs sslmode=verify-full');
  const sslrootcert = system || mode === 'no-verify' ? undefined : find('sslrootcert');
  if (mode === 'verify-ca' && !sslrootcert) throw new Error('sslmode=verify-ca needs an sslrootcert');
  const sslcert = find('sslcert');
  const sslkey = sslcert ? find('sslkey') : given.sslkey;
  if (!sslcert !== !sslkey) throw new Error('give both sslcert and sslkey, or neither');
  const verifies = mode === 'verify-full' ? 'host' : sslrootcert ? 'authority' : 'nothing';
  if (given.sslcrl && verifies === 'nothing') throw new Error('an sslcrl needs an sslrootcert');
  const sslcrl = verifies === 'nothing' ? undefined : find('sslcrl');

  const files = Object.entries({ sslrootcert, sslcert, sslkey, sslcrl }).filter(
    (file): file is [string, string] => !!file[1],
  );
  try {
    const query = new URLSearchParams([['sslmode', verifies === 'host' ? 'verify-full' : 'require'], ...files]);
    const ssl = parse(`postgres://?${query.toString()}`, { useLibpqCompat: true }).ssl as ConnectionOptions;
    if (sslrootcert && !String(ssl.ca).includes('CERTIFICATE-----'))
      throw new Error('the sslrootcert has no certificate in PEM form');
    const secureContext = createSecureContext({
      ...ssl,
      crl: sslcrl && readFileSync(sslcrl),
      passphrase: given.sslpassword,
      minVersion: given.ssl_min_protocol_version as SecureVersion | undefined,
      maxVersion: given.ssl_max_protocol_version as SecureVersion | undefined,
    });
    // It is spelt out, so that NODE_TLS_REJECT_UNAUTHORIZED cannot switch the check off.
    return { verifies, ssl: { rejectUnauthorized: true, ...ssl, secureContext } };
  } catch (error) {
    const { path, code = '' } = error as NodeJS.ErrnoException;
    const file = files.find(([, each]) => each === path);
    throw file ? new Error(`the ${file.join(' ')} cannot be read: ${code}`, { cause: error }) : error;
  }
}

/** The ways to try, in order. */
export function waysFor(mode: string, given: Given, home?: string): [Way, Way?] {
  const clear: Way = { verifies: 'nothing' };
  if (mode === 'disable') return [clear];
  const secure = secureWay(mode, given, home);
  return mode === 'allow' ? [clear, secure] : mode === 'prefer' ? [secure, clear] : [secure];
}
