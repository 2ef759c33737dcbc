// What an operator sees in the Temporal UI.
import { patched, setCurrentDetails, upsertSearchAttributes, workflowInfo } from '@temporalio/workflow';
import { SEARCH_ATTRIBUTES } from '../domain/names.js';
import type { AuthorizationView } from '../domain/payment/view.js';

/** The UI renders Markdown, and users' text must stay text. */
function literal(text: string): string {
  return text.replace(/\s+/g, ' ').replace(/[!#&()*+\-.:<=>@[\\\]_`|~]/g, '\\$&');
}

const clockTime = (instant: string): string => `${instant.slice(0, 19).replace('T', ' ')} UTC`;

function headline(state: AuthorizationView): string {
  const { status, currency, processor } = state;
  if (status === 'held') {
    const capture = state.captureAt ? `, to be captured at ${clockTime(state.captureAt)}` : '';
    return `Holding ${state.held} ${currency} on ${processor} until ${clockTime(state.expiresAt)}${capture}`;
  }
  if (status === 'pending') return `Asking ${processor} for ${state.requested} ${currency}`;
  if (status === 'captured') return `Captured ${state.captured} of ${state.authorized} ${currency} on ${processor}`;
  if (status === 'declined')
    return `Declined ${state.requested} ${currency} on ${processor}: ${state.declineReason ?? ''}`;
  return `${status === 'voided' ? 'Voided' : 'Expired'}: ${state.released} ${currency} released on ${processor}`;
}

export function show(state: AuthorizationView, refusals: readonly string[]): void {
  const { status, processor, currency, authorized, held, captured, released, customer, reference, description } = state;
  const facts = Object.entries({ Customer: customer, Reference: reference, Description: description });
  setCurrentDetails(
    [
      `**${literal(headline(state))}**`,
      `Authorized ${authorized} = held ${held} + captured ${captured} + released ${released} ${currency}`,
      ...facts.flatMap(([label, value]) => (value === null ? [] : `${label}: ${literal(value)}`)),
      ...refusals.map((refusal) => `**Refused** ${literal(refusal)}`),
    ].join('\n\n'),
  );
  const listed = workflowInfo().typedSearchAttributes;
  const moved = (): boolean =>
    listed.get(SEARCH_ATTRIBUTES.expiresAt)?.getTime() !== Date.parse(state.expiresAt) && patched('more-commands');
  if (listed.get(SEARCH_ATTRIBUTES.status) === status && !moved()) return;
  upsertSearchAttributes([
    { key: SEARCH_ATTRIBUTES.status, value: status },
    { key: SEARCH_ATTRIBUTES.processor, value: processor },
    { key: SEARCH_ATTRIBUTES.currency, value: currency },
    { key: SEARCH_ATTRIBUTES.expiresAt, value: new Date(state.expiresAt) },
  ]);
}
