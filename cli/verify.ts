import { instant } from '../domain/input.js';
import { KINDS } from '../processors/index.js';
import { addChecked, NOTHING_CHECKED, verify } from '../store/history/check/index.js';
import { checkDigest } from '../store/history/day.js';
import { withDatabase } from './connections.js';
import { print } from './output.js';
import { readSetup, type CommonOptions } from './setup.js';

export async function verifyCommand(options: CommonOptions & { digest?: string }): Promise<void> {
  const { digest } = options;
  if (digest !== undefined && !(/Z\/[0-9a-f]{64}$/.test(digest) && instant.safeParse(digest.slice(0, -65)).success)) {
    throw new Error('--digest: give the whole digest of an end-of-day record, with the time before its "/".');
  }
  const result = await withDatabase(readSetup(options), async (database) =>
    addChecked(await verify(database, KINDS), {
      ...NOTHING_CHECKED,
      findings: digest === undefined ? [] : await checkDigest(database, digest),
    }),
  );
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
