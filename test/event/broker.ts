// A real Redis and a real Kafka broker, which can be killed and started again on their data.
import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { Consumer } from '@platformatic/kafka';
import { createClient } from '@redis/client';
import { freePort } from '../../cli/port.js';
import { startProgram } from '../support/program.js';
import { scratchFolder } from '../support/system.js';

export const KAFKA_JARS = resolve('.cache/kafka');
export const MECHANISMS = ['PLAIN', 'SCRAM-SHA-256', 'SCRAM-SHA-512'];

async function restartable(name, folder, port, command) {
  let server = await startProgram(name, folder, port, command);
  async function kill() {
    process.kill(Number(readFileSync(join(folder, `${name}.pid`), 'utf8')), 'SIGKILL');
    await server.ended;
  }
  return {
    kill,
    start: async () => (server = await startProgram(name, folder, port, command)),
    stop: () => kill().catch(() => undefined),
  };
}

/** `secureUrl` is its port with TLS. */
export async function startRedis({ cert, key }) {
  const [folder, port, secure] = [scratchFolder(), await freePort(0, ''), await freePort(0, '')];
  const settings = [
    ...`--bind 127.0.0.1 --port ${port} --appendonly yes --requirepass hunter2`.split(' '),
    ...['--tls-port', String(secure), '--tls-cert-file', cert, '--tls-key-file', key, '--tls-auth-clients', 'no'],
  ];
  const url = `redis://:hunter2@127.0.0.1:${port}`;
  return {
    ...(await restartable('redis', folder, port, ['redis-server', ...settings, '--dir', folder])),
    url,
    secureUrl: `rediss://:hunter2@localhost:${secure}`,
    async read(stream) {
      const client = await createClient({ url }).connect();
      const entries = await client.xRange(stream, '-', '+').finally(() => client.destroy());
      return entries.map(({ message }) => JSON.parse(message.event));
    },
  };
}

/** `secure` is a listener with TLS and a password, and `plain` one with neither. */
export async function startKafka({ cert, key }) {
  const folder = scratchFolder();
  const [plain, secure, controller] = [await freePort(0, ''), await freePort(0, ''), await freePort(0, '')];
  const [settings, keystore] = [join(folder, 'kafka.properties'), join(folder, 'keystore.pem')];
  writeFileSync(keystore, readFileSync(key, 'utf8') + readFileSync(cert, 'utf8'));
  writeFileSync(
    settings,
    `process.roles=broker,controller
    node.id=1
    controller.quorum.voters=1@127.0.0.1:${controller}
    controller.listener.names=CONTROLLER
    listeners=PLAINTEXT://127.0.0.1:${plain},SASL_SSL://127.0.0.1:${secure},CONTROLLER://127.0.0.1:${controller}
    advertised.listeners=PLAINTEXT://127.0.0.1:${plain},SASL_SSL://localhost:${secure}
    listener.security.protocol.map=PLAINTEXT:PLAINTEXT,SASL_SSL:SASL_SSL,CONTROLLER:PLAINTEXT
    ssl.keystore.type=PEM
    ssl.keystore.location=${keystore}
    sasl.enabled.mechanisms=${MECHANISMS.join()}
    listener.name.sasl_ssl.scram-sha-256.sasl.jaas.config=org.apache.kafka.common.security.scram.ScramLoginModule required;
    listener.name.sasl_ssl.scram-sha-512.sasl.jaas.config=org.apache.kafka.common.security.scram.ScramLoginModule required;
    listener.name.sasl_ssl.plain.sasl.jaas.config=org.apache.kafka.common.security.plain.PlainLoginModule required user_holdbook="hunter2";
    log.dirs=${folder}/data
    log.cleaner.enable=false
    num.partitions=3
    broker.heartbeat.interval.ms=500
    broker.session.timeout.ms=3000`,
  );
  const java = ['java', '-Xmx300m', '-XX:TieredStopAtLevel=1', '-XX:+UseSerialGC', '-cp', `${KAFKA_JARS}/*`];
  const format = ['kafka.tools.StorageTool', 'format', '--cluster-id', 'SG9sZGJvb2sgdGVzdHMgMQ', '--config', settings];
  const users = MECHANISMS.slice(1).flatMap((name) => ['--add-scram', `${name}=[name=holdbook,password=hunter2]`]);
  execFileSync('java', [...java.slice(1), ...format, ...users], { stdio: 'pipe' });
  return {
    ...(await restartable('kafka', folder, plain, [...java, 'kafka.Kafka', settings])),
    plain: `127.0.0.1:${plain}`,
    secure: `localhost:${secure}`,
    /** A partition at a time, each in its order. */
    async read(topic) {
      const consumer = new Consumer({
        clientId: 'test',
        groupId: 'test',
        bootstrapBrokers: [`127.0.0.1:${plain}`],
        retries: 0,
      });
      try {
        const { id: topicId } = (await consumer.metadata({ topics: [topic] })).topics.get(topic);
        const from = { currentLeaderEpoch: -1, fetchOffset: 0n, lastFetchedEpoch: -1, partitionMaxBytes: 1e7 };
        const topics = [{ topicId, partitions: [0, 1, 2].map((partition) => ({ partition, ...from })) }];
        const { responses } = await consumer.fetch({ node: 1, topics, maxBytes: 3e7, maxWaitTime: 100 });
        return responses[0].partitions.flatMap(({ partitionIndex: partition, records }) =>
          (records ?? []).flatMap((batch) =>
            batch.records.map(({ key, value }) => ({ partition, key: key?.toString(), event: JSON.parse(value) })),
          ),
        );
      } finally {
        await consumer.close(true);
      }
    },
  };
}
