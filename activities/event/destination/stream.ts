// Redis Streams and Kafka. Each client is loaded when its first event is sent.
import { isIP } from 'node:net';
import type { KafkaSettings, RedisSettings } from '../../../domain/event/destination.js';
import type { FeedEvent } from '../../../domain/event/event.js';
import { refuseCleartext } from './cleartext.js';
import { codeOf, TIMEOUT_MILLISECONDS, Undelivered, type Destination, type Read } from './contract.js';

interface Link {
  write: (event: FeedEvent) => Promise<unknown>;
  close: () => unknown;
}

/**
 * Keeps one link, and drops it on any failure. The clients neither queue nor retry: an event that they sent later by
 * themselves could overtake the next of its authorization.
 */
function overLink(
  patterns: readonly string[],
  open: () => Promise<Link>,
  explain: (error: unknown) => Undelivered,
): Destination {
  let current: Promise<Link> | undefined;
  function drop(link: typeof current): void {
    if (link !== current) return;
    current = undefined;
    link?.then(({ close }) => close()).catch(() => undefined);
  }
  return {
    patterns,
    close: () => drop(current),
    send: (event) =>
      new Promise<void>((resolve, reject) => {
        const link = (current ??= open());
        const timer = setTimeout(fail, TIMEOUT_MILLISECONDS, Object.assign(new Error(), { code: 'ETIMEDOUT' }));
        function fail(error: unknown): void {
          drop(link);
          reject(explain(error));
        }
        link
          .then(({ write }) => write(event))
          .then(() => resolve(), fail)
          .finally(() => clearTimeout(timer));
      }),
  };
}

export function redisDestination(settings: RedisSettings, read: Read): Destination {
  const { urlEnv, stream, events } = settings;
  const url = read(urlEnv);
  if (!/^rediss?:\/\//.test(url) || !URL.canParse(url))
    throw new Error(`${urlEnv} must look like rediss://user:password@host:6379.`);
  const { protocol, hostname, password } = new URL(url);
  if (protocol === 'redis:' && password)
    refuseCleartext(settings, [hostname], `The password in ${urlEnv}`, 'use rediss://');
  // Node sends no server name unless it is given one, and TLS does not allow an address as that name.
  const naming = protocol === 'rediss:' && !isIP(hostname.replace(/^\[|\]$/g, '')) && { servername: hostname };
  async function open(): Promise<Link> {
    const { createClient } = await import('@redis/client');
    const socket = { reconnectStrategy: false as const, connectTimeout: TIMEOUT_MILLISECONDS, ...naming };
    const client = createClient({ url, socket, RESP: 2 }).on('error', () => undefined);
    const connected = client.connect();
    connected.catch(() => undefined);
    return {
      write: (event) => connected.then(() => client.xAdd(stream, '*', { event: JSON.stringify(event) })),
      close: () => client.destroy(),
    };
  }
  // Redis starts an error with a word such as OOM or WRONGTYPE. The rest may repeat what it was sent.
  const wordOf = (error: unknown): string => /^[A-Z]{3,}\b/.exec((error as Error).message)?.[0] ?? codeOf(error);
  return overLink(events, open, (error) => new Undelivered(`Redis did not take it (${wordOf(error)}).`, 'down'));
}

/** The innermost cause, by Kafka's name for it if it has one. */
function kafkaCodeOf(error: unknown): string {
  const { apiId, errors, cause } = Object(error) as { apiId?: string; errors?: unknown[]; cause?: unknown };
  const inner = errors?.at(-1) ?? cause;
  return apiId ?? (inner === undefined ? codeOf(error) : kafkaCodeOf(inner));
}

export function kafkaDestination(settings: KafkaSettings, read: Read): Destination {
  const { brokers, topic, events, tls, sasl } = settings;
  // SCRAM does not send the password.
  if (sasl?.mechanism === 'PLAIN' && !tls) {
    const hosts = brokers.map((broker) => broker.replace(/:\d+$/, ''));
    refuseCleartext(settings, hosts, `The password in ${sasl.passwordEnv}`, 'set "tls": true');
  }
  const login = sasl && {
    mechanism: sasl.mechanism,
    username: read(sasl.usernameEnv),
    password: read(sasl.passwordEnv),
  };
  async function open(): Promise<Link> {
    const { Producer, ProduceAcks, compatibilityPartitioner } = await import('@platformatic/kafka');
    const producer = new Producer({
      clientId: 'holdbook',
      bootstrapBrokers: brokers,
      acks: ProduceAcks.ALL,
      retries: 0,
      autocreateTopics: true,
      // As Java's producers do, so that a consumer can join this topic with theirs.
      partitioner: compatibilityPartitioner,
      ...(tls && { tls: {}, tlsServerName: true }),
      ...(login && { sasl: login }),
    });
    return {
      write(event) {
        const key = event.authorizationId === null ? undefined : Buffer.from(event.authorizationId);
        return producer.send({ messages: [{ topic, key, value: Buffer.from(JSON.stringify(event)) }] });
      },
      close: () => producer.close(true),
    };
  }
  return overLink(events, open, (error) => {
    const code = kafkaCodeOf(error);
    return new Undelivered(`Kafka did not take it (${code}).`, code.endsWith('_TOO_LARGE') ? 'event' : 'down');
  });
}
