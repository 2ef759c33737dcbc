// A database that has gone back in time: the mark that shows it, and what waits for an admin afterwards.
import { z } from 'zod';
import { identifier } from './input.js';
import { refuse, type Refusal } from './refusal.js';

/** What Temporal is told after a commit. The lists let a recovery do again what the restore has undone. */
export const markSchema = z.object({
  number: z.int(),
  feedPosition: z.number(),
  revokedKeys: z.array(z.string()),
  erasures: z.array(z.string()),
});
export type Mark = z.infer<typeof markSchema>;

/** Nothing may be done until a recovery has got further. It is a fault, so whatever meets it is tried again. */
export class AwaitsRecovery extends Error {
  override readonly name = 'AwaitsRecovery';
}

export const REWOUND =
  'The database has gone back in time, as after a restore. API keys are refused and no payment moves until an admin has run "holdbook recover".';

export const AWAITS_CAPTURE = refuse(
  'payment_pending',
  "After a restore, this hold's automatic capture waits for an admin. Send this again, under the same key, once the hold is confirmed.",
);

export const LACKS_CAPTURE = refuse(
  'payment_pending',
  'Since the database was restored, this hold has not been captured again. Send this again, under the same key, once it has been.',
);

export function capturedInGap(id: string): Refusal {
  return refuse(
    'already_captured',
    `This payment was captured before the database was restored, and the books have it as the authorization "${id}", with its captures and refunds. If this request is a repeat, do not charge again or repeat those. Its splits need a manual journal.`,
  );
}

export function unasked(processor: string): string {
  return `The database was restored, and ${processor} has not yet told all that happened meanwhile. The payments in doubt wait until a sweep has read them.`;
}

export const recoveryView = z.object({
  keys: z.array(z.string()).describe('The names of the API keys that are suspended.'),
  holds: z.array(z.string()).describe('The first 1,000 holds whose automatic capture and expiry are suspended.'),
  holdCount: z.number(),
  lossCount: z
    .number()
    .describe('How many of those holds are known to have lost something. Each is confirmed by its id.'),
  processors: z.array(z.string()).describe('Those that have not yet told all of the gap. The payments in doubt wait.'),
});
export type RecoveryView = z.infer<typeof recoveryView>;

export const confirmationBody = z
  .strictObject({
    key: identifier.optional().describe("A suspended key's name."),
    authorization: identifier.optional().describe('A suspended hold.'),
    all: z.literal(true).optional().describe('Every key, and every hold that is not known to have lost something.'),
  })
  .refine((given) => Object.keys(given).length === 1, 'give exactly one of key, authorization and all.');
export type Confirmation = z.infer<typeof confirmationBody>;
