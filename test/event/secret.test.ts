// How passwords, keys and signing secrets travel. A destination that is not on loopback is only made, and never called.
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';
import { createServer as createTlsServer } from 'node:tls';
import { describe, expect, onTestFinished, test } from 'vitest';
import { SMTPServer } from 'smtp-server';
import { Webhook } from 'standardwebhooks';
import { createDestinations } from '../../activities/event/destination/index.js';
import { settingsSchema } from '../../processors/index.js';
import { newAuthority } from '../support/authority.js';

const EVENT = { id: 'e1', createdAt: '2026-01-01T00:00:00Z', data: { kind: 'test', message: 'test' } };
const secretOf = (bytes, fill = 7) => `whsec_${Buffer.alloc(bytes, fill).toString('base64')}`;
const make = (settings, environment) =>
  [...createDestinations(settingsSchema.parse(settings), { SECRET: secretOf(32), ...environment }).values()][0];

async function listen(server) {
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void server.close());
  return server.address().port;
}

describe('a mail login', () => {
  const email = { from: 'holdbook@shop.example', to: ['ops@shop.example'] };
  async function mailServer(disabledCommands) {
    const logins = [];
    const { server } = new SMTPServer({
      disabledCommands,
      allowInsecureAuth: true,
      disableReverseLookup: true,
      onAuth: ({ password }, { secure }, done) => done(null, { user: logins.push({ password, secure }) }),
      onData: (stream, _session, done) => text(stream).then(() => done()),
    });
    return { logins, address: `ops:hunter2@127.0.0.1:${await listen(server)}` };
  }

  test.each([
    '',
    'requireTLS=false',
    'ignoreTLS=true&requireTLS=0',
    'opportunisticTLS=true',
    'secured=true',
    'pool=true&requireTLS=false',
    'url=smtp://127.0.0.1?requireTLS=false',
  ])('is not sent to a server without STARTTLS, with the query "%s"', async (query) => {
    const { logins, address } = await mailServer(['STARTTLS']);
    const sent = make({ email }, { SMTP_URL: `smtp://${address}?${query}` }).send(EVENT, []);
    await expect(sent).rejects.toThrow(/did not start TLS.*smtps:\/\//);
    expect(logins).toEqual([]);
  });

  test('is sent after STARTTLS, even if the query would skip it', async () => {
    const { logins, address } = await mailServer([]);
    await make({ email }, { SMTP_URL: `smtp://${address}?ignoreTLS=true&tls.rejectUnauthorized=false` }).send(
      EVENT,
      [],
    );
    expect(logins).toEqual([{ password: 'hunter2', secure: true }]);
  });

  test('may be allowed in clear, on loopback only', async () => {
    const { logins, address } = await mailServer(['STARTTLS']);
    const settings = { email: { ...email, allowCleartext: true } };
    await make(settings, { SMTP_URL: `smtp://${address}` }).send(EVENT, []);
    expect(logins).toEqual([{ password: 'hunter2', secure: false }]);
    for (const url of ['smtp://a:b@mail.example', 'smtp://a:b@127.0.0.1.example', `smtp://${address}?service=gmail`])
      expect(() => make(settings, { SMTP_URL: url })).toThrow(/only for a mail server on loopback/);
  });
});

describe('another secret', () => {
  const hook = (format) => (host, tls, more) => [
    { webhooks: [{ format, urlEnv: 'URL', secretEnv: 'SECRET', ...more }] },
    { URL: `http${tls ? 's' : ''}://${host}/hook?token=hunter2` },
  ];
  const kafka = (mechanism) => (host, tls, more) => {
    const sasl = { mechanism, usernameEnv: 'USER', passwordEnv: 'PASSWORD' };
    const brokers = ['127.0.0.1:9092', `${host}:9092`];
    return [
      { streams: [{ kind: 'kafka', brokers, topic: 't', tls, sasl, ...more }] },
      { USER: 'u', PASSWORD: 'hunter2' },
    ];
  };
  const redis = (host, tls, more) => [
    { streams: [{ kind: 'redis', stream: 's', ...more }] },
    { REDIS_URL: `redis${tls ? 's' : ''}://:hunter2@${host}` },
  ];

  test.each([
    ['Redis', redis],
    ['Kafka', kafka('PLAIN')],
    ['Slack', hook('slack')],
    ['PagerDuty', hook('pagerduty')],
    ['a webhook with a query', hook('standard')],
  ])('for %s needs TLS, loopback or allowCleartext', (_name, setup) => {
    for (const host of ['far.example', '192.0.2.1', '127.0.0.1.example'])
      expect(() => make(...setup(host, false))).toThrow(/^(?!.*hunter2).*would travel in clear.*allowCleartext/);
    make(...setup('far.example', true));
    make(...setup('far.example', false, { allowCleartext: true }));
    for (const host of ['localhost', '127.0.0.1']) make(...setup(host, false));
  });

  test('that does not travel needs none of those', () => {
    make(...kafka('SCRAM-SHA-512')('far.example', false));
    make({ streams: [{ kind: 'redis', stream: 's' }] }, { REDIS_URL: 'redis://far.example' });
    make({ webhooks: [{ url: 'http://far.example/hook', secretEnv: 'SECRET' }] });
  });
});

test.each([
  ['localhost', ['localhost']],
  ['127.0.0.1', []],
])('rediss://%s sends the server names %j', async (host, expected) => {
  const [names, { cert, key }] = [[], newAuthority().issue('localhost')];
  const SNICallback = (name, done) => (names.push(name), done(null));
  const port = await listen(createTlsServer({ cert: readFileSync(cert), key: readFileSync(key), SNICallback }));
  const redis = make({ streams: [{ kind: 'redis', stream: 's' }] }, { REDIS_URL: `rediss://${host}:${port}` });
  // Its authority is unknown here, so the handshake gets as far as the certificate.
  await expect(redis.send(EVENT, [])).rejects.toThrow(/UNABLE_TO_VERIFY/);
  expect(names).toEqual(expected);
});

describe('a signing secret', () => {
  const signedWith = (SECRET, url = 'http://127.0.0.1') =>
    make({ webhooks: [{ url, secretEnv: 'SECRET' }] }, { SECRET });

  test('has 24 to 64 bytes', () => {
    for (const good of [secretOf(24), secretOf(64), secretOf(32).slice(6)]) signedWith(good);
    for (const bad of [secretOf(1), secretOf(23), secretOf(65), `${secretOf(32)} ${secretOf(1)}`, '!'.repeat(44)])
      expect(() => signedWith(bad)).toThrow(/^Each secret in SECRET .* 24 to 64 bytes/);
  });

  test.each([' ', ',', ', '])('may have another after "%s", and either one verifies', async (separator) => {
    const [secrets, requests] = [[secretOf(32, 1), secretOf(24, 2)], []];
    const port = await listen(
      createServer(async (request, response) => {
        requests.push([await text(request), request.headers]);
        response.setHeader('connection', 'close').end();
      }),
    );
    await signedWith(secrets.join(separator), `http://127.0.0.1:${port}`).send(EVENT, []);
    for (const secret of secrets) expect(new Webhook(secret).verify(...requests[0])).toEqual(EVENT);
    expect(() => new Webhook(secretOf(32, 3)).verify(...requests[0])).toThrow();
  });
});
