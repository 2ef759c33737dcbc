// Run by the build. Bundling takes seconds, which no worker should spend at start-up.
import { writeFile } from 'node:fs/promises';
import { fileURLToPath } from 'node:url';
import { bundleWorkflowCode, DefaultLogger } from '@temporalio/worker';

const workflowFile = (name: string): string => fileURLToPath(new URL(`../workflows/${name}.js`, import.meta.url));

export async function writeBundle(path: string, workflowInterceptorModules: string[] = []): Promise<void> {
  const { code } = await bundleWorkflowCode({
    workflowsPath: workflowFile('index'),
    payloadConverterPath: workflowFile('payload'),
    preloadModules: [workflowFile('preload')],
    workflowInterceptorModules: [workflowFile('reserved'), ...workflowInterceptorModules],
    logger: new DefaultLogger('ERROR'),
  });
  await writeFile(path, code);
}
