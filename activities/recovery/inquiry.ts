// Finding out what happened between a backup and its restore, from Temporal and from the processors.
import { refresh, wake } from '../../client/start.js';
import { toActor, type Actor } from '../../domain/actor.js';
import { storable } from '../../domain/input.js';
import { toMinor } from '../../domain/money.js';
import type { AuthorizationRow } from '../../domain/payment/authorization.js';
import { parseCommand } from '../../domain/payment/command.js';
import { viewState } from '../../domain/payment/view.js';
import { unasked } from '../../domain/recovery.js';
import type { Instant } from '../../domain/time.js';
import { raiseAlerts } from '../../store/event/alert.js';
import { findAuthorizationRow } from '../../store/payment/authorization.js';
import { findSuspendedHolds, findUnasked, noteAsked, resumeCaptures } from '../../store/recovery/recovery.js';
import type { Dependencies } from '../dependencies.js';
import { resumable } from '../heartbeat.js';
import { receive } from '../payment/receive.js';
import { readStories, type Story } from './history.js';
import { askProcessor, canRecall } from './processor.js';

export interface Findings {
  restored: string[];
  voided: string[];
  /** What cannot be booked again until its caller repeats it. */
  lost: { id: string; what: string }[];
  unasked: { processor: string; cause: string }[];
}

function wasVoided({ seen, lost }: Story): boolean {
  const end = lost.find(({ type }) => ['capture', 'void', 'abandon'].includes(type));
  return seen?.status === 'voided' || (end !== undefined && end.type !== 'capture' && seen?.status !== 'captured');
}

async function voidAgain(dependencies: Dependencies, id: string, actor: Actor): Promise<void> {
  const command = parseCommand('void', { reason: 'It had been voided before the database was restored.' });
  const arrival = { authorizationId: id, type: 'void', command, actor, scope: undefined, deliveryId: 'recover' };
  await receive({ ...dependencies, inApi: true }, { ...arrival, channel: 'update' }, { goAsFarAs: 'judge' });
  await wake(dependencies.temporal, id);
}

/** What Temporal shows of a payment, and the books do not. `isAsked` if its processor has told of all its money. */
function whatIsLost({ seen, lost }: Story, row: AuthorizationRow | null, isAsked: boolean): string | undefined {
  const commands = lost.map(({ type, amount }) => (amount ? `${type} of ${amount}` : type)).join(', ');
  const told = commands && !isAsked ? `These commands were lost: ${commands}.` : undefined;
  if (!seen) return told;
  const { status, currency, authorized, captured, refunded, disputed, processor, account } = seen;
  const state = `Temporal last saw it ${status}, on ${processor} and paid by ${account}: ${authorized} ${currency} authorized, ${captured} captured, ${refunded} refunded and ${disputed} disputed.`;
  if (!row) return status === 'declined' ? undefined : `The books do not have it. ${state}`;
  const booked = viewState(row);
  const isMore = (field: 'captured' | 'refunded' | 'disputed'): boolean =>
    (toMinor(seen[field], currency, field) as bigint) > (toMinor(booked[field], currency, field) as bigint);
  const hasChanged =
    booked.status === 'held' &&
    (status === 'captured' || authorized !== booked.authorized || seen.expiresAt > booked.expiresAt);
  if (seen.underReview && booked.status === 'held' && !booked.underReview) return 'Its review was lost.';
  return hasChanged || isMore('captured') || isMore('refunded') || isMore('disputed') ? state : told;
}

/** Books what can be learnt of the gap. With `only`, it leaves the payments of all other processors alone. */
export async function inquire(
  given: Dependencies,
  since: Instant,
  actor: Actor,
  only?: readonly string[],
): Promise<Findings> {
  const dependencies = { ...given, continuity: undefined };
  const { ledger, gateways, temporal } = dependencies;
  const { database } = ledger;
  const findings: Findings = { restored: [], voided: [], lost: [], unasked: [] };
  const stories = await readStories(dependencies, since, await findSuspendedHolds(database));
  if (stories.some(({ isUnreadable }) => isUnreadable) && !stories.some(({ seen }) => seen))
    throw new Error(
      "Temporal's histories cannot be decrypted. Set the workers' HOLDBOOK_PAYLOAD_KEYS, and run this again.",
    );

  // First, so that no open operation is sent for a payment that its caller has since given up.
  const missing: Story[] = [];
  for (const story of stories) {
    const row = await findAuthorizationRow(database, story.id);
    if (!row) missing.push(story);
    if (!row || only || !['held', 'pending'].includes(row.status) || !wasVoided(story)) continue;
    await voidAgain(dependencies, story.id, actor);
    findings.voided.push(story.id);
  }

  const unbooked = new Map(
    missing.flatMap(({ seen }) =>
      seen?.processorReference && gateways.has(seen.processor) ? [[seen.processorReference, seen] as const] : [],
    ),
  );
  const [asked, stillHeld] = [new Set<string>(), new Set<string>()];
  for (const { name, since: from } of await findUnasked(database)) {
    const gateway = gateways.get(name);
    try {
      if (!canRecall(gateway)) throw new Error('This process lacks its secret key.');
      const told = await askProcessor(dependencies, [name, gateway], from, unbooked, actor);
      findings.restored.push(...told.restored);
      for (const id of told.stillHeld) stillHeld.add(id);
      asked.add(name);
    } catch (error) {
      findings.unasked.push({ processor: name, cause: storable(error instanceof Error ? error.message : '') });
    }
  }

  for (const story of stories) {
    const { id, seen, isUnreadable } = story;
    const row = await findAuthorizationRow(database, id);
    const processor = row?.processor ?? seen?.processor ?? '';
    if (findings.unasked.some((each) => each.processor === processor) || only?.includes(processor) === false) continue;
    const isVoided = wasVoided(story);
    if (isVoided && row?.status === 'held' && findings.restored.includes(id)) await voidAgain(dependencies, id, actor);
    const rest = { ...story, lost: story.lost.filter(({ type }) => !isVoided || !['void', 'abandon'].includes(type)) };
    const what = whatIsLost(rest, row, asked.has(processor));
    if (what !== undefined || isUnreadable || isVoided) stillHeld.delete(id);
    if (what !== undefined) findings.lost.push({ id, what });
    // Its workflow then ends, so that its caller can start it again.
    if (!row) await refresh(temporal, id);
  }
  await resumeCaptures(database, [...stillHeld]);
  for (const id of findings.restored)
    if ((await findAuthorizationRow(database, id))?.status === 'held') await wake(temporal, id);
  await raiseAlerts(database, [
    ...findings.lost.map(({ id, what }) => ({
      kind: 'lost_in_restore',
      subject: `${id} ${since}`,
      message: `Authorization ${id} moved on after the backup. ${what} Have its caller repeat its commands under their keys.`,
      authorizationId: id,
    })),
    ...findings.unasked.map(({ processor, cause }) => ({
      kind: 'processor_unasked',
      subject: `${processor} ${since}`,
      message: `${unasked(processor)} ${cause}`,
    })),
  ]);
  for (const name of asked) await noteAsked(database, name);
  return findings;
}

/** For the sweeper: the processors that `holdbook recover` could not ask. */
export function askProcessorsAgain(dependencies: Dependencies, workflowId: string): Promise<void> {
  return resumable(null, async () => {
    const waiting = (await findUnasked(dependencies.ledger.database)).filter(({ name }) =>
      dependencies.gateways.has(name),
    );
    const [first] = waiting;
    const names = waiting.map(({ name }) => name);
    if (first) await inquire(dependencies, first.since, toActor(null, workflowId), names);
  });
}
