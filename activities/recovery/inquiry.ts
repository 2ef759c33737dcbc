// Finding out what happened between a backup and its restore, from Temporal and from the processors.
import { refresh, wake } from '../../client/start.js';
import { toActor, type Actor } from '../../domain/actor.js';
import type { NewAlert } from '../../domain/event/alert.js';
import { storable } from '../../domain/input.js';
import { parseCommand } from '../../domain/payment/command.js';
import { unasked } from '../../domain/recovery.js';
import type { Instant } from '../../domain/time.js';
import { raiseAlerts } from '../../store/event/alert.js';
import { findAuthorizationRow } from '../../store/payment/authorization.js';
import { findUnasked, findUnclaimed, lastRecoveredAt, noteAsked, refuseAgain } from '../../store/recovery/gap.js';
import { alertIfSuspended, findSuspendedHolds, resumeHolds, suspendHold } from '../../store/recovery/suspension.js';
import type { Dependencies } from '../dependencies.js';
import { resumable } from '../heartbeat.js';
import { notesOn } from '../payment/gap.js';
import { receive } from '../payment/receive.js';
import { restoreUnplaced } from '../payment/restore.js';
import { after, readStories, type Story } from './history.js';
import { lossOf, trustedView, wasGivenUp, wasNeverPlaced, wasUnderReview, whatIsLost } from './loss.js';
import { askProcessor, canRecall, type Asked } from './processor.js';

export interface Findings {
  restored: string[];
  /** Payments that no authorization is known to have made. */
  foreign: string[];
  /** Payments with captures or refunds whose own splits, if they had any, only their callers know. */
  unclaimed: readonly string[];
  voided: string[];
  /** What cannot be booked again until its caller repeats it. */
  lost: { id: string; what: string }[];
  unasked: { processor: string; cause: string }[];
}

async function voidAgain(dependencies: Dependencies, id: string, actor: Actor): Promise<void> {
  const command = parseCommand('void', { reason: 'It had been voided before the database was restored.' });
  const arrival = { authorizationId: id, type: 'void', command, actor, scope: undefined, deliveryId: 'recover' };
  await receive({ ...dependencies, inApi: true }, { ...arrival, channel: 'update' }, { goAsFarAs: 'judge' });
  await wake(dependencies.temporal, id);
}

async function leaveNotes({ ledger }: Dependencies, story: Story, actor: Actor): Promise<void> {
  const notes = notesOn(story.id, lossOf(story, null));
  if (notes.length === 0) return;
  await ledger.post({
    actor,
    keys: notes,
    plan: (view) => ({ result: undefined, answers: notes.filter((note) => !view.answer(note)) }),
  });
}

function causeOf(error: unknown): string {
  return storable(error instanceof Error ? error.message : '');
}

/** What each processor that could be asked has told. `isAbout` says which authorizations that has settled. */
type Answers = Map<string, Asked & { isAbout: (id: string) => boolean }>;

async function askProcessors(
  dependencies: Dependencies,
  missing: Story[],
  findings: Findings,
  actor: Actor,
): Promise<Answers> {
  const unbooked = new Map(
    missing.flatMap(({ seen }) =>
      seen?.processorReference && !wasNeverPlaced(seen) ? [[seen.processorReference, seen] as const] : [],
    ),
  );
  const answers: Answers = new Map();
  for (const gap of await findUnasked(dependencies.ledger.database)) {
    const { name, unread: only } = gap;
    const gateway = dependencies.gateways.get(name);
    try {
      if (!canRecall(gateway)) throw new Error('This process lacks its secret key.');
      const told = await askProcessor(dependencies, [name, gateway], gap, unbooked, actor);
      const [wanted, left] = [only && [...only.values()], [...told.unread.values()]];
      answers.set(name, { ...told, isAbout: (id) => wanted?.includes(id) !== false && !left.includes(id) });
      findings.restored.push(...told.restored);
      findings.foreign.push(...told.foreign);
      const cause = `Only these of its payments wait: ${[...told.unread.keys()].join(', ')}. ${causeOf(told.fault)}`;
      if (left.length > 0) findings.unasked.push({ processor: name, cause });
    } catch (error) {
      findings.unasked.push({ processor: name, cause: causeOf(error) });
    }
  }
  return answers;
}

function alertsOf({ lost, unasked: silent, unclaimed, foreign }: Findings, since: Instant): NewAlert[] {
  const some = (ids: readonly string[]): string =>
    ids.slice(0, 20).join(', ') + (ids.length > 20 ? `, and ${ids.length - 20} more` : '');
  const listing = (ids: readonly string[], what: string): NewAlert[] =>
    ids.length === 0
      ? []
      : [
          {
            kind: 'lost_in_restore',
            subject: `${ids[0] ?? ''} ${ids.length} ${what.slice(0, 20)} ${since}`,
            message: `${what}: ${some(ids)}.`,
          },
        ];
  return [
    ...lost.map(({ id, what }) => ({
      kind: 'lost_in_restore',
      subject: `${id} ${since}`,
      message: `Authorization ${id} moved on after the backup. ${what} Have its caller repeat its commands under their keys.`,
      authorizationId: id,
    })),
    ...listing(
      unclaimed,
      "These payments have captures or refunds that are booked by their hold's splits, until their callers repeat them",
    ),
    ...listing(
      foreign,
      'These payments were made in the gap, and are booked as plain sales, since nothing says which authorization adopted them',
    ),
    ...silent.map(({ processor, cause }) => ({
      kind: 'processor_unasked',
      subject: `${processor} ${since}`,
      message: `${unasked(processor)} ${cause}`,
    })),
  ];
}

/** Books what can be learnt of the gap. With `only`, it leaves the payments of all other processors alone. */
export async function inquire(
  given: Dependencies,
  since: Instant,
  actor: Actor,
  only?: readonly string[],
): Promise<Findings> {
  const dependencies = { ...given, continuity: undefined };
  const {
    ledger: { database },
    temporal,
  } = dependencies;
  const findings: Findings = { restored: [], foreign: [], unclaimed: [], voided: [], lost: [], unasked: [] };
  const all = await readStories(dependencies, since, await findSuspendedHolds(database));
  if (all.some(({ isUnreadable }) => isUnreadable) && !all.some(({ seen }) => seen))
    throw new Error(
      "Temporal's histories cannot be decrypted. Set the workers' HOLDBOOK_PAYLOAD_KEYS, and run this again.",
    );

  // First, so that no open operation is sent for a payment that has since been given up or held back.
  const [stories, missing]: [Story[], Story[]] = [[], []];
  const recoveredAt = await lastRecoveredAt(database);
  for (const whole of all) {
    const row = await findAuthorizationRow(database, whole.id);
    const story = row ? after(whole, recoveredAt) : whole;
    stories.push(story);
    if (!row) missing.push(story);
    if (!row || only || !['held', 'pending'].includes(row.status)) continue;
    if (wasUnderReview(story, row)) await suspendHold(database, story.id, lossOf(story, row));
    // It expired because its automatic capture was refused or held back, and the clock would now make that capture.
    const wouldBeCaptured = trustedView(story)?.status === 'expired' && row.captureAt !== null;
    if (!wasGivenUp(story) && !wouldBeCaptured) continue;
    await voidAgain(dependencies, story.id, actor);
    findings.voided.push(story.id);
  }

  const answers = await askProcessors(dependencies, missing, findings, actor);
  const told = [...answers.values()];
  const [vouched, restored] = [new Set(told.flatMap(({ stillHeld }) => [...stillHeld])), new Set(findings.restored)];
  for (const story of stories) {
    const { id, seen, isUnreadable } = story;
    const row = await findAuthorizationRow(database, id);
    const processor = row?.processor ?? seen?.processor ?? '';
    const isWaiting = findings.unasked.some((each) => each.processor === processor) || only !== undefined;
    if (!(answers.get(processor)?.isAbout(id) ?? !isWaiting)) continue;
    if (!row && seen && wasNeverPlaced(seen)) await restoreUnplaced(dependencies, seen, actor);
    else if (!row) await leaveNotes(dependencies, story, actor);
    await refuseAgain(database, id, story.refused);
    const isGivenUp = wasGivenUp(story);
    if (isGivenUp && row?.status === 'held' && restored.has(id)) await voidAgain(dependencies, id, actor);
    const lost = story.lost.filter(({ type }) => !(isGivenUp && ['authorize', 'void', 'abandon'].includes(type)));
    const what = whatIsLost({ ...story, lost }, row, answers.has(processor));
    // Its money may have been spent again since.
    if (seen?.status === 'expired' && row?.captureAt === null) vouched.add(id);
    if (what !== undefined || isUnreadable || isGivenUp) vouched.delete(id);
    if (what !== undefined) {
      findings.lost.push({ id, what });
      await suspendHold(database, id, lossOf(story, row));
    }
    // Its workflow then ends, so that its caller can start it again.
    if (!row) await refresh(temporal, id);
  }
  await resumeHolds(database, { among: [...vouched] });
  for (const id of restored)
    if ((await findAuthorizationRow(database, id))?.status === 'held') await wake(temporal, id);
  findings.unclaimed = await findUnclaimed(database, [...restored, ...told.flatMap(({ touched }) => touched)], since);
  await raiseAlerts(database, alertsOf(findings, since));
  for (const [name, { unread }] of answers) await noteAsked(database, name, unread);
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
    if (!first) return;
    const { restored, lost } = await inquire(dependencies, first.since, toActor(null, workflowId), names);
    if (restored.length + lost.length > 0)
      await alertIfSuspended(dependencies.ledger.database, `${first.since} ${names.join(' ')}`);
  });
}
