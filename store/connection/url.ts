// What a PostgreSQL URL asks for. Each parameter is honoured, or refused by name. No message repeats the URL.
import type { ClientConfig } from 'pg';
import { parse } from 'pg-connection-string';
import { isLocalHost } from '../../domain/host.js';
import { waysFor, type Way } from './tls.js';

const MODES = ['disable', 'allow', 'prefer', 'require', 'verify-ca', 'verify-full', 'no-verify'];
const VERSIONS = ['TLSv1', 'TLSv1.1', 'TLSv1.2', 'TLSv1.3'];
const SESSIONS = ['any', 'read-write', 'read-only', 'primary', 'standby', 'prefer-standby'];
const OPTIONAL = ['disable', 'prefer'];

/** A parameter's variable, and the values that can be honoured if not all can. */
type Rule = [variable?: string, values?: string[] | { most: number }];

const PARAMETERS = {
  host: [],
  port: [],
  user: [],
  password: [],
  dbname: [],
  options: [],
  application_name: [],
  fallback_application_name: [],
  client_encoding: ['', ['UTF8', 'utf8', 'UTF-8', 'utf-8']],
  connect_timeout: ['PGCONNECT_TIMEOUT', { most: 3600 }],
  keepalives: ['', ['0', '1']],
  keepalives_idle: ['', { most: 32_767 }],
  target_session_attrs: ['PGTARGETSESSIONATTRS', SESSIONS],
  ssl: ['', ['true', '1', 'false', '0']],
  sslmode: ['PGSSLMODE', MODES],
  requiressl: ['PGREQUIRESSL', ['0', '1']],
  sslrootcert: ['PGSSLROOTCERT'],
  sslcert: ['PGSSLCERT'],
  sslkey: ['PGSSLKEY'],
  sslpassword: [],
  sslcrl: ['PGSSLCRL'],
  ssl_min_protocol_version: ['PGSSLMINPROTOCOLVERSION', VERSIONS],
  ssl_max_protocol_version: ['PGSSLMAXPROTOCOLVERSION', VERSIONS],
  sslcrldir: ['PGSSLCRLDIR', []],
  sslcertmode: ['PGSSLCERTMODE', ['allow']],
  sslcompression: ['PGSSLCOMPRESSION', ['0']],
  sslnegotiation: ['PGSSLNEGOTIATION', ['postgres']],
  sslsni: ['PGSSLSNI', ['1']],
  channel_binding: ['PGCHANNELBINDING', OPTIONAL],
  gssencmode: ['PGGSSENCMODE', OPTIONAL],
  require_auth: ['PGREQUIREAUTH', []],
} satisfies Record<string, Rule>;
type Parameters = Partial<Record<keyof typeof PARAMETERS, string>>;

export interface Target {
  config: ClientConfig & { host: string; port: number; connectionTimeoutMillis: number };
  /** To try in order. */
  ways: [Way, Way?];
  /** Whether it gets verify-full because it is on another machine and has no `sslmode`. */
  verifiedByDefault: boolean;
  /** Its `target_session_attrs`. */
  session: string;
}

const MALFORMED =
  'it must look like postgres://user:password@host:5432/database, with any of @/?#% in the password percent-encoded';
const SEVERAL_HOSTS = 'several hosts cannot be honoured: give one address that follows the primary';

function remedyFor(value: string, [, values]: Rule): string | undefined {
  if (!values) return undefined;
  if ('most' in values)
    return /^[1-9]\d*$/.test(value) && Number(value) <= values.most ? undefined : `use 1 to ${values.most} seconds`;
  if (values.includes(value)) return undefined;
  return values.length > 0 ? `use ${values.join(' or ')}` : 'remove it';
}

/** pg's parser passes over what it does not know, and reads no variables. */
function readParameters(query: URLSearchParams, environment: NodeJS.ProcessEnv): Parameters {
  const stray = [...query.keys()].find((name) => !Object.hasOwn(PARAMETERS, name));
  if (stray !== undefined)
    throw new Error(`"${stray.slice(0, 30)}" is not a parameter that Holdbook can honour: correct it or remove it`);
  const entries = Object.entries<Rule>(PARAMETERS).map(([name, rule]) => {
    const [[inUrl, ...more], [variable = '']] = [query.getAll(name), rule];
    if (more.some((other) => other !== inUrl)) throw new Error(`${name} is given twice`);
    const value = inUrl ?? (environment[variable] || undefined);
    const remedy = value === undefined ? undefined : remedyFor(value, rule);
    if (remedy) throw new Error(`this ${inUrl === undefined ? variable : name} cannot be honoured: ${remedy}`);
    return [name, value || undefined];
  });
  return Object.fromEntries(entries) as Parameters;
}

/** The `sslmode` that was asked for, in any of the ways to ask. */
function chosenMode({ ssl, sslmode }: Parameters, query: URLSearchParams): string | undefined {
  const insists = ssl === 'true' || ssl === '1' || query.get('requiressl') === '1';
  if (!insists) return sslmode ?? (ssl === undefined ? undefined : 'disable');
  if (!['disable', 'allow', 'prefer'].includes(sslmode ?? '')) return sslmode;
  if (query.has('sslmode')) throw new Error(`ssl=true and sslmode=${sslmode ?? ''} contradict`);
  return undefined;
}

function modeOf(host: string, given: Parameters, query: URLSearchParams): string | undefined {
  if (host.startsWith('/')) return 'disable';
  const { ssl, requiressl, sslrootcert, sslcert } = given;
  const chosen = chosenMode(given, query);
  // libpq would go on in clear text if the server had no TLS. Whoever names a certificate does not mean that.
  const wantsTls = ssl === 'true' || ssl === '1' || requiressl === '1' || (sslrootcert ?? sslcert) !== undefined;
  if (chosen !== undefined && (given.sslmode !== undefined || !wantsTls)) return chosen;
  if (!isLocalHost(host)) return undefined;
  if (sslrootcert === 'system') return 'verify-full';
  return wantsTls ? 'require' : 'prefer';
}

/** Splits off the query, which pg's parser would act on before it was checked. */
function readAddress(text: string): { address: ReturnType<typeof parse>; query: URLSearchParams } {
  const [, server, path = '', search = ''] =
    /^(postgres(?:ql)?:\/\/[^/?#]*)\/?([^?#@]*)(?:\?([^#]*))?$/.exec(text.trim()) ?? [];
  const query = new URLSearchParams(search);
  // A password that was not encoded spills into the query, where a refusal would name part of it.
  const spilt = search.includes('@') && [...query.keys()].some((name) => !Object.hasOwn(PARAMETERS, name));
  if (server === undefined || spilt || /%(?![\da-f]{2})/i.test(server)) throw new Error(MALFORMED);
  if (/,[^@]*$/.test(server)) throw new Error(SEVERAL_HOSTS);
  try {
    return { address: { ...parse(`${server.replaceAll(' ', '%20')}/`), database: decodeURIComponent(path) }, query };
  } catch {
    throw new Error(MALFORMED);
  }
}

/** Throws on what cannot be honoured. A parameter beats the rest of the URL, which beats a variable. */
export function readTarget(text: string, environment = process.env): Target {
  const { address, query } = readAddress(text);
  const given = readParameters(query, environment);
  const host = given.host || address.host || environment.PGHOST || 'localhost';
  const port = given.port || address.port || environment.PGPORT || '5432';
  if (`${host}${port}`.includes(',')) throw new Error(SEVERAL_HOSTS);
  if (!/^[1-9]\d*$/.test(port) || Number(port) > 65_535)
    throw new Error('this port cannot be honoured: use 1 to 65535');
  const mode = modeOf(host, given, query);
  return {
    config: {
      host,
      port: Number(port),
      user: given.user ?? address.user,
      password: given.password ?? address.password,
      database: given.dbname ?? address.database ?? undefined,
      options: given.options,
      application_name: given.application_name,
      fallback_application_name: given.fallback_application_name,
      connectionTimeoutMillis: Number(given.connect_timeout ?? 5) * 1000,
      keepAlive: given.keepalives !== '0',
      keepAliveInitialDelayMillis: Number(given.keepalives_idle ?? 10) * 1000,
    },
    ways: waysFor(mode ?? 'verify-full', given, environment.HOME),
    verifiedByDefault: mode === undefined,
    session: given.target_session_attrs ?? 'any',
  };
}
