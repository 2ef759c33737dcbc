// Run by the build. Bundling takes seconds, which no worker should spend at start-up.
import { writeFile } from 'node:fs/promises';
import { fileURLToPath } from 'node:url';
import { bundleWorkflowCode, DefaultLogger } from '@temporalio/worker';

const workflowFile = (name: string): string => fileURLToPath(new URL(`../workflows/${name}.js`, import.meta.url));

/** A bundle has its failure converter built in, so a worker that encrypts needs one of its own. */
export function bundlePath(encrypting: boolean): string {
  return fileURLToPath(new URL(`../workflow-bundle${encrypting ? '-encrypting' : ''}.js`, import.meta.url));
}

export async function writeBundle(
  encrypting: boolean,
  path = bundlePath(encrypting),
  interceptors: string[] = [],
): Promise<void> {
  const failureConverterPath = encrypting ? workflowFile('failure') : undefined;
  const { code } = await bundleWorkflowCode({
    workflowsPath: workflowFile('index'),
    payloadConverterPath: workflowFile('payload'),
    failureConverterPath,
    preloadModules: [workflowFile('preload'), failureConverterPath ?? []].flat(),
    workflowInterceptorModules: [workflowFile('reserved'), workflowFile('undecryptable'), ...interceptors],
    logger: new DefaultLogger('ERROR'),
  });
  await writeFile(path, code);
}
