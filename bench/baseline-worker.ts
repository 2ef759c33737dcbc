// The two workers that Holdbook's own is compared with: "floor" or "ordinary".
import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { bundleWorkflowCode, NativeConnection, Worker } from '@temporalio/worker';
import { worker } from '../cli/production.js';
import { TASK_QUEUE } from '../domain/names.js';
import { writeBundle } from '../worker/bundle.js';
import { TUNING } from '../worker/index.js';

const beside = (path: string): string => fileURLToPath(new URL(path, import.meta.url));
process.on('disconnect', () => process.exit());

if (process.argv[2] === 'floor') {
  const floor = await Worker.create({
    ...TUNING,
    connection: await NativeConnection.connect({ address: process.env.TEMPORAL_ADDRESS }),
    namespace: process.env.TEMPORAL_NAMESPACE,
    taskQueue: TASK_QUEUE,
    workflowBundle: await bundleWorkflowCode({ workflowsPath: beside('floor-workflow.js') }),
    activities: { nothing: () => Promise.resolve({ ok: true }) },
  });
  await floor.run();
} else {
  await writeBundle(false, 'bundle.js', [beside('ordinary-interceptor.js')]);
  await worker({ dataDir: '.', wait: 0, host: '127.0.0.1' }, resolve('bundle.js'));
}
