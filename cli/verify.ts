import { verify } from '../store/check.js';
import { withDatabase } from './connections.js';
import { print } from './output.js';
import { readSetup, type CommonOptions } from './setup.js';

export async function verifyCommand(options: CommonOptions): Promise<void> {
  const result = await withDatabase(readSetup(options), verify);
  const { findings, accountCount, entryCount } = result;
  const ok = findings.length === 0;
  const lines = findings.map(({ account, message }) => `${account}: ${message}`);
  const verdict = ok ? 'the books are sound' : `${findings.length} ${findings.length === 1 ? 'fault' : 'faults'} found`;
  print(
    options,
    { ok, ...result },
    [...lines, `Recomputed ${accountCount} accounts from ${entryCount} entries: ${verdict}.`].join('\n'),
  );
  if (!ok) process.exitCode = 1;
}
