import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** Where an upload is kept while it is read. */
export function newUploadFolder(): Promise<string> {
  return mkdtemp(join(tmpdir(), 'holdbook-report-'));
}

/** Why uploads cannot be kept, and what to do, if that is so. */
export async function uploadObstacle(): Promise<{ message: string; fix: string } | undefined> {
  try {
    await rm(await newUploadFolder(), { recursive: true });
    return undefined;
  } catch (error) {
    return {
      message: `The temporary folder ${tmpdir()} cannot be written to (${(error as NodeJS.ErrnoException).code ?? ''}), so every upload of a report fails.`,
      fix: 'Mount a tmpfs there, or set TMPDIR to a folder that the API may write to.',
    };
  }
}
