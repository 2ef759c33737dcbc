// What a PostgreSQL URL and the PGSSL… variables ask for, read as libpq reads them. No message repeats the URL.
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { createSecureContext, type ConnectionOptions, type SecureVersion } from 'node:tls';

const MODES = ['disable', 'allow', 'prefer', 'require', 'verify-ca', 'verify-full', 'no-verify'];
const VERSIONS = ['TLSv1', 'TLSv1.1', 'TLSv1.2', 'TLSv1.3'];
const BOTH = ['disable', 'prefer'];

/** Each parameter that bears on security, with its variable, and the values that can be honoured if not all can. */
const PARAMETERS = {
  ssl: [undefined, ['true', '1', 'false', '0']],
  sslmode: ['PGSSLMODE', MODES],
  requiressl: ['PGREQUIRESSL', ['0', '1']],
  sslrootcert: ['PGSSLROOTCERT'],
  sslcert: ['PGSSLCERT'],
  sslkey: ['PGSSLKEY'],
  sslpassword: [undefined],
  sslcrl: ['PGSSLCRL'],
  ssl_min_protocol_version: ['PGSSLMINPROTOCOLVERSION', VERSIONS],
  ssl_max_protocol_version: ['PGSSLMAXPROTOCOLVERSION', VERSIONS],
  sslcrldir: ['PGSSLCRLDIR', []],
  sslcertmode: ['PGSSLCERTMODE', ['allow']],
  sslcompression: ['PGSSLCOMPRESSION', ['0']],
  sslnegotiation: ['PGSSLNEGOTIATION', ['postgres']],
  sslsni: ['PGSSLSNI', ['1']],
  channel_binding: ['PGCHANNELBINDING', BOTH],
  gssencmode: ['PGGSSENCMODE', BOTH],
  require_auth: ['PGREQUIREAUTH', []],
} satisfies Record<string, [variable: string | undefined, values?: string[]]>;
type Given = Partial<Record<keyof typeof PARAMETERS, string>>;

/** One way to connect: with these TLS options, or without any in clear text. */
export interface Way {
  ssl?: ConnectionOptions;
  verifies: 'nothing' | 'authority' | 'host';
}

function readParameters(query: URLSearchParams, environment: NodeJS.ProcessEnv): Given {
  const stray = [...query.keys()].find((name) => /ssl|tls/i.test(name) && !Object.hasOwn(PARAMETERS, name));
  if (stray !== undefined) throw new Error(`"${stray.slice(0, 30)}" is not a parameter of PostgreSQL: use sslmode`);
  const entries = Object.entries<[string | undefined, string[]?]>(PARAMETERS).map(([name, [variable = '', values]]) => {
    const [inUrl, ...more] = query.getAll(name);
    if (more.some((other) => other !== inUrl)) throw new Error(`${name} is given twice`);
    const value = inUrl ?? (environment[variable] || undefined);
    if (value !== undefined && values && !values.includes(value)) {
      const remedy = values.length > 0 ? `use ${values.join(' or ')}` : 'remove it';
      throw new Error(`this ${inUrl === undefined ? variable : name} cannot be honoured: ${remedy}`);
    }
    return [name, value || undefined];
  });
  return Object.fromEntries(entries) as Given;
}

function modeOf({ ssl, sslmode, requiressl, sslrootcert, sslcert }: Given, query: URLSearchParams): string {
  const asked = ssl === 'true' || ssl === '1' || query.get('requiressl') === '1';
  const weak = ['disable', 'allow', 'prefer'].includes(sslmode ?? '');
  if (asked && weak && query.has('sslmode')) throw new Error(`ssl=true and sslmode=${sslmode ?? ''} contradict`);
  if (sslmode !== undefined) return asked && weak ? 'require' : sslmode;
  if (sslrootcert === 'system') return 'verify-full';
  // libpq would go on in clear text if the server had no TLS. Whoever names a certificate does not mean that.
  if (asked || requiressl === '1' || sslrootcert !== undefined || sslcert !== undefined) return 'require';
  return ssl === undefined ? 'prefer' : 'disable';
}

function secureWay(given: Given, mode: string, home = ''): Way {
  function read(name: keyof Given, usual: string): Buffer | undefined {
    const path = given[name] ?? [join(home, '.postgresql', usual)].find((each) => home && existsSync(each));
    try {
      return path === undefined ? undefined : readFileSync(path);
    } catch (error) {
      throw new Error(`the ${name} ${path ?? ''} cannot be read: ${(error as NodeJS.ErrnoException).code ?? ''}`, {
        cause: error,
      });
    }
  }
  const system = given.sslrootcert === 'system';
  if (system && mode !== 'verify-full') throw new Error('sslrootcert=system needs sslmode=verify-full');
  const ca = system || mode === 'no-verify' ? undefined : read('sslrootcert', 'root.crt');
  if (ca && !ca.includes('CERTIFICATE-----')) throw new Error('the sslrootcert has no certificate in PEM form');
  if (mode === 'verify-ca' && !ca) throw new Error('sslmode=verify-ca needs an sslrootcert');
  const cert = read('sslcert', 'postgresql.crt');
  const key = cert || given.sslkey ? read('sslkey', 'postgresql.key') : undefined;
  if (!cert !== !key) throw new Error('give both sslcert and sslkey, or neither');
  const verifies = mode === 'verify-full' ? 'host' : ca ? 'authority' : 'nothing';
  const crl = verifies === 'nothing' && !given.sslcrl ? undefined : read('sslcrl', 'root.crl');
  if (crl && verifies === 'nothing') throw new Error('an sslcrl needs an sslrootcert');
  const secureContext = createSecureContext({
    ...{ ca, cert, key, crl, passphrase: given.sslpassword },
    minVersion: given.ssl_min_protocol_version as SecureVersion | undefined,
    maxVersion: given.ssl_max_protocol_version as SecureVersion | undefined,
  });
  const anyHost = verifies !== 'host' && { checkServerIdentity: () => undefined };
  return { verifies, ssl: { secureContext, rejectUnauthorized: verifies !== 'nothing', ...anyHost } };
}

/** The ways to try, in order, and the URL without what they have taken from it. Throws on what cannot be honoured. */
export function readTls(text: string, environment = process.env): { url: string; ways: [Way, Way?] } {
  const url = new URL(text);
  const query = url.searchParams;
  const given = readParameters(query, environment);
  const overSocket = (decodeURIComponent(url.hostname) || query.get('host') || environment.PGHOST)?.startsWith('/');
  const mode = overSocket ? 'disable' : modeOf(given, query);
  for (const name of Object.keys(PARAMETERS)) query.delete(name);
  const clear: Way = { verifies: 'nothing' };
  if (mode === 'disable') return { url: url.href, ways: [clear] };
  const secure = secureWay(given, mode, environment.HOME);
  return { url: url.href, ways: mode === 'allow' ? [clear, secure] : mode === 'prefer' ? [secure, clear] : [secure] };
}
