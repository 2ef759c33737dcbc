import type { Actor } from '../../domain/actor.js';
import { codes } from '../../domain/ledger/account.js';
import { credit, debit, reversed, type Journal } from '../../domain/ledger/journal.js';
import { format, money } from '../../domain/money.js';
import type { PayoutNews } from '../../domain/payment/processor.js';
import type { Instant } from '../../domain/time.js';
import { newId } from '../../store/id.js';
import type { AnswerKey } from '../../store/ledger/answer.js';
import type { Plan, Posting } from '../../store/ledger/posting.js';

/** Books a payout, or its failure, once, whether an event or a report tells of it and in whichever order. */
export function payoutPosting(
  processor: string,
  payout: Omit<PayoutNews, 'kind'>,
  actor: Actor,
  reported?: { keys: string[]; at: Instant },
): Posting<undefined> {
  const { references, currency, amountMinor, failed } = payout;
  const [reference = ''] = references;
  const ids = reported?.keys ?? references;
  const paidKeys = ids.map((key) => ({ scope: `payout:${processor}`, key }));
  const failedKeys = ids.map((key) => ({ scope: `payout-failure:${processor}`, key }));
  const legs = [debit(codes.bank(currency), amountMinor), credit(codes.receivable(processor, currency), amountMinor)];
  const data = { processor, reference, currency, amount: format(amountMinor, currency) };
  return {
    actor,
    keys: [...paidKeys, ...failedKeys],
    plan: (view): Plan<undefined> => {
      const has = (keys: AnswerKey[]): boolean => keys.some((key) => view.answer(key));
      if (has(failed ? failedKeys : paidKeys)) return { result: undefined };
      // An event of a failure also settles a "paid" that is still to come. A report lists the two movements apart.
      const keys = failed ? [...failedKeys, ...(reported ? [] : paidKeys)] : paidKeys;
      const answers = keys.filter((key) => !view.answer(key)).map((key) => ({ ...key, fingerprint: '', outcome: {} }));
      const journal: Journal = {
        id: newId(),
        kind: failed ? 'payout_reversal' : 'payout',
        legs: failed ? reversed(legs) : legs,
        reference,
        metadata: { processor },
        effectiveAt: reported && reported.at < view.now ? reported.at : undefined,
        fact: true,
      };
      const journals = amountMinor !== 0n && (!failed || reported || has(paidKeys)) ? [journal] : [];
      const message = `The payout ${reference} of ${money(amountMinor, currency)} from ${processor} failed.`;
      const alerts = failed ? [{ kind: 'payout_failed', subject: `${processor} ${reference}`, message }] : [];
      return {
        result: undefined,
        answers,
        journals,
        alerts,
        events: [{ type: failed ? 'payout.failed' : 'payout.paid', data }],
      };
    },
  };
}
