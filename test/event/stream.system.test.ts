import { existsSync } from 'node:fs';
import { afterAll, expect, test } from 'vitest';
import { newAuthority } from '../support/authority.js';
import { CARD, eventually, SETTINGS, unique } from '../support/books.js';
import { findProgram } from '../support/program.js';
import { describeNeeding } from '../support/samples.js';
import { launch, useSystem } from '../support/system.js';
import { KAFKA_JARS, MECHANISMS, startKafka, startRedis } from './broker.js';

const PATIENT = { timeoutMilliseconds: 60_000 };
const LIFE = ['held', 'incremented', 'captured'].map((verb) => `authorization.${verb}`);

/** Each authorization's events, once repeats are dropped by their id. */
function livesIn(events) {
  const lives = {};
  for (const { authorizationId, type } of new Map(events.map((event) => [event.id, event])).values())
    (lives[authorizationId] ??= []).push(type);
  return lives;
}

/** Kills the broker while payments go on, has more of them finish without it, and starts it again. */
async function killUnderLoad(system, broker, read) {
  const [ids, load] = [[], { on: true }];
  const callers = Array.from({ length: 4 }, async () => {
    while (load.on) {
      const id = unique();
      const { holdbook } = system;
      const answers = [
        await holdbook.authorize({ ...CARD, id, customer: id }, PATIENT),
        await holdbook.increment(id, { total: '120' }, PATIENT),
        await holdbook.capture(id, {}, PATIENT),
      ];
      expect(answers).toMatchObject(Array(3).fill({ ok: true }));
      ids.push(id);
    }
  });
  const paid = (more, total = ids.length + more) => eventually(() => expect(ids.length).toBeGreaterThanOrEqual(total));
  try {
    await eventually(async () => expect((await read()).length).toBeGreaterThan(15));
    await broker.kill();
    await paid(12);
    await eventually(async () =>
      expect(await system.rows`select from holdbook.destinations where failing_since is not null`).not.toEqual([]),
    );
  } finally {
    load.on = false;
    await Promise.all(callers);
  }
  await broker.start();
  const expected = Object.fromEntries(ids.map((id) => [id, LIFE]));
  await eventually(async () => expect(livesIn(await read())).toEqual(expected));
  expect(await read()).toEqual(
    expect.arrayContaining((await system.get('/events?type=authorization.*&limit=20')).data),
  );
  expect(system.worker.output.stderr).not.toContain('hunter2');
}

test('neither client is loaded before its first event', async () => {
  const refuse = `export const resolve = (name, context, next) => { if (/kafka|redis/.test(name)) throw new Error(name); return next(name, context); }`;
  const script = `
    (await import('node:module')).register(${JSON.stringify(`data:text/javascript,${encodeURIComponent(refuse)}`)});
    const { createDestinations } = await import('./dist/activities/event/destination/index.js');
    const streams = [{ kind: 'redis', urlEnv: 'URL', stream: 's' }, { kind: 'kafka', brokers: ['127.0.0.1:1'], topic: 't' }];
    console.log(createDestinations({ webhooks: [], streams }, { URL: 'redis://127.0.0.1:1' }).size)`;
  expect(await launch(process.execPath, ['--input-type=module', '--eval', script]).ended).toMatchObject({
    stdout: '2\n',
  });
});

describeNeeding(findProgram('redis-server'), 'redis-server', 'Redis', () => {
  let redis;
  const system = useSystem(async () => {
    const authority = newAuthority();
    redis = await startRedis(authority.issue('localhost'));
    const environment = {
      NODE_EXTRA_CA_CERTS: authority.cert,
      EVENTS: redis.url,
      SECURE: redis.secureUrl,
      MISNAMED: redis.secureUrl.replace('localhost', '127.0.0.1'),
    };
    const streams = ['events', 'secure', 'misnamed'].map((name) => ({
      kind: 'redis',
      name,
      urlEnv: name.toUpperCase(),
      stream: name,
      events: ['authorization.*'],
    }));
    return { settings: { ...SETTINGS, streams }, environment };
  });
  afterAll(() => redis.stop());

  test('killed under load, it gets every event in order, and payments go on', () =>
    killUnderLoad(system, redis, () => redis.read('events')));

  test('so does a stream behind TLS, unless the certificate names another host', async () => {
    await eventually(async () =>
      expect(livesIn(await redis.read('secure'))).toEqual(livesIn(await redis.read('events'))),
    );
    expect(await redis.read('misnamed')).toEqual([]);
    expect(system.worker.output.stderr).toContain('ERR_TLS_CERT_ALTNAME_INVALID');
  });
});

describeNeeding(findProgram('java') && existsSync(KAFKA_JARS), 'Java 17 and Maven', 'Kafka', () => {
  let kafka;
  const system = useSystem(async () => {
    const authority = newAuthority();
    kafka = await startKafka(authority.issue('localhost'));
    const common = { kind: 'kafka', events: ['authorization.*'] };
    const sasl = { usernameEnv: 'KAFKA_USER', passwordEnv: 'KAFKA_PASSWORD' };
    const streams = [
      { ...common, topic: 'events', brokers: ['127.0.0.1:1', kafka.plain] },
      ...MECHANISMS.map((mechanism) => ({
        ...common,
        topic: mechanism,
        brokers: [kafka.secure],
        tls: true,
        sasl: { ...sasl, mechanism },
      })),
    ];
    return {
      settings: { ...SETTINGS, streams },
      environment: { KAFKA_USER: 'holdbook', KAFKA_PASSWORD: 'hunter2', NODE_EXTRA_CA_CERTS: authority.cert },
    };
  });
  afterAll(() => kafka.stop());
  const read = async (topic) => (await kafka.read(topic)).map(({ event }) => event);

  test('killed under load, it gets every event in order, and payments go on', async () => {
    await killUnderLoad(system, kafka, () => read('events'));
    const records = await kafka.read('events');
    expect(records.map(({ key }) => key)).toEqual(records.map(({ event }) => event.authorizationId));
    expect(new Set(records.map(({ partition }) => partition)).size).toBe(3);
    expect(new Set(records.map(({ key, partition }) => key + partition)).size).toBe(
      new Set(records.map(({ key }) => key)).size,
    );
  }, 240_000);

  test.each(MECHANISMS)('so does a topic behind TLS and %s', (topic) =>
    eventually(async () => expect(livesIn(await read(topic))).toEqual(livesIn(await read('events')))),
  );
});
