import { resolve } from 'node:path';
import { describe, expect, test } from 'vitest';
import { bundleWorkflowCode, DefaultLogger, NativeConnection, Worker } from '@temporalio/worker';
import { CARD, eventually, servers, unique } from '../support/books.js';
import { holdsOn } from '../support/holds.js';
import { useSystem } from '../support/system.js';

const system = useSystem();
const { held, history } = holdsOn(system);

describe('names that the SDK reserves', () => {
  const RESERVED = [
    '__temporal_x',
    '__temporal_',
    '__temporal_workflow_metadata',
    '__temporal_workflow_stream_publish',
    '__stack_trace',
    '__enhanced_stack_trace',
  ];
  const soon = (call) => system.temporal.withDeadline(Date.now() + 20_000, call);

  test.each(['signal', 'executeUpdate', 'query'])('leave a hold healthy, sent by %s', async (method) => {
    const id = await held();
    for (const name of [...RESERVED, '']) {
      const answer = await soon(() => system.handle(id)[method](name)).catch((error) => error);
      if (method === 'executeUpdate' && name) expect(answer).toMatchObject({ ok: false, code: 'invalid' });
    }
    expect(await system.holdbook.capture(id)).toMatchObject({ ok: true });
    expect((await history(id)).filter((event) => event.workflowTaskFailedEventAttributes)).toEqual([]);
  });

  test('stop no type of workflow', async () => {
    const captured = await held();
    await system.holdbook.capture(captured);
    const starts = [
      ['authorization', { ...CARD, expiresIn: '1s' }],
      ['refund', { authorization: captured, key: 'k', amount: '1' }],
      ['adjustment', 'dispute', { authorization: captured }],
      ['pendingReport'],
      ['dispatch', 'nowhere'],
    ];
    for (const [type, ...args] of starts) {
      const options = { taskQueue: 'holdbook', workflowId: `${type}:${unique()}`, args, startDelay: '1s' };
      const handle = await system.temporal.workflow.start(type, options);
      await Promise.allSettled(
        RESERVED.flatMap((name) => [
          handle.signal(name),
          soon(() => handle.executeUpdate(name)),
          soon(() => handle.query(name)),
        ]),
      );
      await soon(() => handle.result());
    }
  });

  test('no longer stop a hold that a worker without the guard has stuck on', async () => {
    const id = await held();
    await system.worker.stop('SIGTERM');
    try {
      const logger = new DefaultLogger('ERROR');
      const connection = await NativeConnection.connect({ address: servers.temporalAddress });
      const workflowBundle = await bundleWorkflowCode({ workflowsPath: resolve('dist/workflows/index.js'), logger });
      const unguarded = await Worker.create({
        connection,
        namespace: system.namespace,
        taskQueue: 'holdbook',
        workflowBundle,
      });
      await system.handle(id).signal('__temporal_x');
      await unguarded.runUntil(
        eventually(async () => expect(JSON.stringify(await history(id))).toContain('reserved prefix')),
      );
      await connection.close();
    } finally {
      system.startWorker();
    }
    await eventually(async () => expect(await system.holdbook.capture(id)).toMatchObject({ ok: true }));
    expect(await system.kinds(id)).toEqual(['hold', 'capture']);
  });
});
