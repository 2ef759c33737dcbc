import { erasureBody, type ErasureRequest } from '../domain/erasure.js';
import { parse } from '../domain/input.js';
import { isRefusal } from '../domain/refusal.js';
import { erase } from '../store/erasure/erasure.js';
import { commandLine } from './actor.js';
import { withDatabase } from './connections.js';
import { print } from './output.js';
import { readSetup, type CommonOptions } from './setup.js';

export async function eraseCommand(options: CommonOptions & ErasureRequest): Promise<void> {
  const given = Object.entries(options).filter(([name]) => name in erasureBody.shape);
  if (given.length !== 1) throw new Error('Give exactly one of --customer, --account and --authorization.');
  const request = parse(erasureBody, Object.fromEntries(given));
  if (isRefusal(request)) throw new Error(`--${request.detail}`);
  const setup = readSetup(options);
  const actor = commandLine();
  const erasure = await withDatabase(setup, (database) => erase(database, setup.settings, request, actor));
  if (isRefusal(erasure)) throw new Error(erasure.detail);
  const { subjectType, subject, payments, stays } = erasure;
  const done = `Erased the ${subjectType} ${subject}, with ${payments} ${payments === 1 ? 'payment' : 'payments'}.`;
  print(options, erasure, [done, '', 'What stays:', ...stays.map(({ what }) => `- ${what}`)].join('\n'));
}
