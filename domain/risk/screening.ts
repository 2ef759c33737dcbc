// Screening: who is observed, and how the detectors' signals become anomalies.
import { codes, isUnder } from '../ledger/account.js';
import { isWallet } from '../ledger/wallet.js';
import type { Action, Authorization } from '../payment/authorization.js';
import type { RiskSettings, Settings } from '../settings.js';
import type { Instant } from '../time.js';
import { combinedScore, isSerious, severity, type Anomaly, type AnomalyKind, type Signal } from './anomaly.js';
import { detect, happened, isStopped, type Observation, type Payment, type Profile } from './detector.js';
import { takeFeatures } from './model/feature.js';
import { addFraud, newTrail } from './model/trail.js';
import { SOURCE, sourcesOf, type Source } from './source.js';
import { findFlood, forget, isRegular, judgeAmount, teach, type Baseline, type Finding } from './stranger.js';

/** Everyone without a `customer` shares one account. */
export function isGuest(account: string): boolean {
  return account === codes.customer('guest', account.slice(-3));
}

function isListed(account: string, { exempt }: RiskSettings): boolean {
  return exempt.some((branch) => isUnder(account, branch));
}

/** Whether an account has no pattern of its own, so that neither its rules nor the model can judge it. */
export function isExempt(account: string, settings: RiskSettings): boolean {
  return isGuest(account) || isListed(account, settings);
}

/** No account's code has a control character. */
const MERCHANT = '\tmerchant';

/** Where a merchant's profile is kept. Payments that name no merchant share one, the shop's. */
export function merchantKey(merchant: string | undefined, currency: string): string {
  return `${MERCHANT} ${currency} ${merchant ?? ''}`;
}

/** Sources, then accounts, then merchants. Whoever holds a profile may go on to lock those of the next sort. */
export function inLockOrder(keys: readonly string[]): string[] {
  const place = (key: string): number => Number(key.startsWith(MERCHANT)) - Number(key.startsWith(SOURCE));
  return [...new Set(keys)].sort().sort((a, b) => place(a) - place(b));
}

/** The keys of all the profiles that screening an observation reads. */
export function keysOf(observation: Observation): string[] {
  if (!isAuthorized(observation)) return [observation.account];
  const { account, wallet, merchant, currency } = observation;
  const sources = observation.type === 'payment' ? (observation.sources ?? []) : [];
  return [account, wallet ?? account, merchantKey(merchant, currency), ...sources.map(({ key }) => key)];
}

type Authorized = Extract<Observation, { type: 'payment' | 'raise' }>;

/** A hold or its raise, and no manual journal. */
function isAuthorized(observation: Observation): observation is Authorized {
  return (observation.type === 'payment' || observation.type === 'raise') && observation.authorizationId !== undefined;
}

/** A payment's features for the model, after which its payer and merchant remember it. */
export function featuresOf(observation: Observation & Payment, payer: Profile, merchant: Profile): Float32Array {
  const seen = { second: happened(observation), amount: Number(observation.amountMinor), country: observation.country };
  return takeFeatures(seen, (payer.trail ??= newTrail()), (merchant.trail ??= newTrail()));
}

export function countFraud(profiles: readonly Profile[], paidSecond: number, change: 1 | -1): void {
  for (const profile of profiles) addFraud((profile.trail ??= newTrail()), paidSecond, change);
}

/** The wallet that gets most of a payment, if its splits name any. */
function walletOf({ shares }: Authorization, { wallets: branches, risk }: Settings): string | undefined {
  const wallets = (shares ?? []).filter(({ account }) => isWallet(branches, account) && !isListed(account, risk));
  return wallets.sort((a, b) => Number(b.amountMinor - a.amountMinor))[0]?.account;
}

/**
 * A wallet's payment tests no card, and the address of one that is `offSession` is not its payer's. A named customer's token
 * counts only beside an address, since a test card's token is shared by all the customers of a test.
 */
function countedSources(authorization: Authorization): Source[] {
  const { payer, context, offSession } = authorization;
  if (!isUnder(payer, 'customer')) return [];
  const counts = { address: !offSession, token: isGuest(payer) || context.ip !== undefined };
  return sourcesOf(authorization).filter(({ kind }) => counts[kind]);
}

/** What an action tells about its payer. A capture tells nothing, however soon it comes. */
export function observe(
  authorization: Authorization,
  action: Action,
  at: Instant,
  all: Settings,
  countryOf?: (ip: string) => string | undefined,
): Observation | undefined {
  const { risk: settings } = all;
  const { id: authorizationId, payer: account, currency, context, createdAt, captures } = authorization;
  const about = { account, at, authorizationId };
  if (isListed(account, settings)) return undefined;
  const paidTo = { currency, merchant: context.merchant, wallet: walletOf(authorization, all) };
  if (action.type === 'hold') {
    const { ip, country = ip && countryOf?.(ip) } = context;
    const [{ amountMinor, at: paidAt }, sources] = [action, countedSources(authorization)];
    return { ...about, ...paidTo, type: 'payment', amountMinor, country, sources, paidAt };
  }
  // Or a small hold could be raised to any size, and never be reviewed.
  if (action.type === 'increment' && settings.mode === 'review')
    return { ...about, ...paidTo, type: 'raise', amountMinor: action.totalMinor };
  if (isGuest(account)) return undefined;
  const voided = action.type === 'release' && action.endedBy === 'void' && captures.length === 0;
  if (!voided && action.type !== 'refund') return undefined;
  const afterSeconds = Math.max(0, Date.parse(at) - Date.parse(captures.at(-1)?.createdAt ?? createdAt)) / 1000;
  if (afterSeconds >= settings.rapidChanges.seconds) return undefined;
  return { ...about, type: 'undoing', what: voided ? 'hold was voided' : 'capture was refunded', afterSeconds };
}

/**
 * How long a burst may pause and still be the same anomaly. A habit or a wrong balance lasts until it is resolved. The
 * model has no bursts, since it has its own reasons for each payment.
 */
export const PAUSE_SECONDS: Record<Exclude<AnomalyKind, 'model'>, number> = {
  velocity: 600,
  amount: 600,
  rapid_changes: 3600,
  off_hours: 3600,
  new_country: 3600,
  round_amounts: Infinity,
  balance_drift: Infinity,
};

/** One signal, as the anomaly that it starts or joins. */
export interface Sighting {
  anomaly: Anomaly;
  news: 'detected' | 'escalated' | undefined;
}

type ProfileOf = (key: string) => Profile;

const rank = (each: Pick<Signal, 'severity'>): number => severity.options.indexOf(each.severity);

/** What a payment's amount adds to, the most telling first. */
function baselinesOf({ account, wallet, merchant, currency }: Authorized, profileOf: ProfileOf): Baseline[] {
  return [
    ...(wallet ? [{ profile: profileOf(wallet), size: 20, name: "its wallet's" }] : []),
    ...(isGuest(account) ? [{ profile: profileOf(account), size: 100, name: "the guests'" }] : []),
    { profile: profileOf(merchantKey(merchant, currency)), size: 20, name: "the shop's" },
  ];
}

/** Runs the payer's own rules, and then those for guests and new customers. It updates the profiles. */
export function applyRules(profileOf: ProfileOf, observation: Observation, settings: RiskSettings): Finding[] {
  const [payer, second, guest] = [profileOf(observation.account), happened(observation), isGuest(observation.account)];
  const ofPayer = (signal: Signal): Finding => ({ signal, holder: payer });
  if (!isAuthorized(observation)) return detect(payer, observation, settings).map(ofPayer);

  const baselines = baselinesOf(observation, profileOf);
  const counted = observation.type === 'payment' && !isRegular(payer, second, settings) ? observation.sources : [];
  const sources = (counted ?? []).map(({ kind, key }) => ({ kind, profile: profileOf(key) }));
  // A new customer's first purchase may well be large. Their top-up is judged as a guest's, or a made-up name would do.
  const isNewTopUp = observation.wallet !== undefined && payer.payments < settings.amount.minHistory;
  const unusual = judgeAmount(baselines, payer, observation, settings);
  const large = guest || isNewTopUp ? unusual : undefined;
  // A stopped top-up must not become a new customer's own pattern either.
  const own = guest ? [] : detect(payer, observation, settings, !isStopped(payer, observation, large, settings));
  const signals = own.concat(large ?? []);
  const [fast, size] = (['velocity', 'amount'] as const).map((kind) => signals.find((each) => each.kind === kind));

  const flood = findFlood(sources, second, settings);
  if (flood) forget(baselines, flood.holder);
  else if (!fast && !isStopped(payer, observation, size, settings)) {
    const lesson = { second, amountMinor: Number(observation.amountMinor), isOutlier: (size ?? unusual) !== undefined };
    teach(
      baselines,
      sources.map(({ profile }) => profile),
      lesson,
      settings,
    );
  }
  // One payer's burst from one address is one anomaly, the payer's own.
  if (!flood || (fast && rank(fast) >= rank(flood.signal))) return signals.map(ofPayer);
  return [flood, ...signals.filter((each) => each !== fast).map(ofPayer)];
}

/** Judges an observation, beside what the model made of it, and updates the profiles. */
export function screen(
  profileOf: ProfileOf,
  observation: Observation,
  settings: RiskSettings,
  newId: () => string,
  ofModel?: Signal,
): Sighting[] {
  const { account, at, authorizationId = null, journalId = null } = observation;
  const findings = applyRules(profileOf, observation, settings);
  if (ofModel) findings.push({ signal: ofModel, holder: profileOf(account) });
  const combined = combinedScore(findings.map(({ signal }) => signal));
  const second = happened(observation);
  // Or clearing one large payment would release another guest's, or a larger one that came while the operator was looking.
  const amountsApart = (settings.mode === 'review' || isGuest(account)) && authorizationId !== null;
  return findings.map(({ signal: each, holder: profile }) => {
    const { kind, severity: level, score, evidence } = each;
    const pause = kind === 'model' || (kind === 'amount' && amountsApart) ? undefined : PAUSE_SECONDS[kind];
    const last = profile.bursts[kind];
    const burst = last && pause !== undefined && Math.abs(second - last.second) <= pause ? last : undefined;
    const worse = !burst || rank(each) > rank(burst);
    const id = burst?.id ?? newId();
    if (pause !== undefined) profile.bursts[kind] = { id, second, severity: worse ? level : burst.severity };
    const anomaly: Anomaly = {
      id,
      kind,
      severity: level,
      score,
      evidence,
      account,
      status: 'open',
      combinedScore: combined,
      count: 1,
      authorizationId,
      journalId,
      resolution: null,
      createdAt: at,
      lastSeenAt: at,
    };
    return { anomaly, news: burst ? (worse ? 'escalated' : undefined) : 'detected' };
  });
}

/** What the mode makes of a hold with these sightings: it is declined, or it waits for some anomalies to be resolved. */
export type Stop = { type: 'block' } | { type: 'review'; anomalies: string[] };

export function stopFor(sightings: readonly Sighting[], { mode }: RiskSettings): Stop | undefined {
  const serious = sightings.map(({ anomaly }) => anomaly).filter(isSerious);
  if (mode === 'review' && serious.length > 0) return { type: 'review', anomalies: serious.map(({ id }) => id) };
  return mode === 'block' && serious.some((anomaly) => anomaly.severity === 'critical') ? { type: 'block' } : undefined;
}
