import { z } from 'zod';
import { amount, identifier } from '../../domain/input.js';
import { accountRef } from '../../domain/ledger/account.js';
import { format, toMinor } from '../../domain/money.js';
import { authorizeBody } from '../../domain/payment/command.js';
import {
  activityView,
  anomalyResolutionBody,
  anomalyRow,
  anomalySummary,
  anomalyView,
  combinedScore,
  signal,
  type ActivityView,
} from '../../domain/risk/anomaly.js';
import { newProfile, typicalMinor, type Profile } from '../../domain/risk/detector.js';
import { judge } from '../../domain/risk/model/model.js';
import { applyRules, featuresOf, isExempt, isGuest, merchantKey } from '../../domain/risk/screening.js';
import { readClock } from '../../store/calendar.js';
import { findAccount } from '../../store/ledger/account.js';
import type { Between } from '../../store/newest.js';
import { auditBalances, screenJournals } from '../../store/risk/account.js';
import {
  countRecentPayments,
  findAnomaly,
  listAnomalies,
  paymentsOf,
  resolveAnomaly,
  summarizeAnomalies,
  totalPaidBy,
} from '../../store/risk/anomaly.js';
import { findModelInUse } from '../../store/risk/model.js';
import { findProfile } from '../../store/risk/screening.js';
import { actorOf } from '../auth.js';
import { refParams } from '../ledger/account.js';
import { fromAndTo, listRoutes, withPeriod } from '../list.js';
import { accepted, found } from '../problem.js';
import { type Api, asUuid, type Backend, idParams, pageOf, section } from '../route.js';
import { settleReviews } from './review.js';

const route = section('Risk');
// These routes took no query at first, and so ignored any.
const period = z.object(fromAndTo);

interface Suspect {
  code: string;
  currency: string;
  profile: Profile;
}

export function anomalyRoutes(api: Api, backend: Backend): void {
  const [{ database }, { risk, timeZone }] = [backend.ledger, backend.settings];
  const codeOf = async (ref: string | undefined): Promise<string | undefined> =>
    ref && ((await findAccount(database, ref))?.code ?? ref);

  /** A card payer whose every hold was declined has a profile, and no account. */
  async function readSuspect(ref: string): Promise<Suspect> {
    const account = await findAccount(database, ref);
    const { code = ref, currency = ref.slice(-3) } = account ?? {};
    const profile = await findProfile(database, code);
    found(account ?? profile, `account "${ref}"`);
    return { code, currency, profile: profile ?? newProfile() };
  }

  async function viewActivity(
    { code: account, currency, profile }: Suspect,
    period: Between = {},
  ): Promise<ActivityView> {
    const { data: anomalies } = await listAnomalies(database, { ...period, account, limit: 1000 });
    const { count = 0, volume = format(0n, currency) } = (await totalPaidBy(database, account, period)) ?? {};
    const { data: open } = await listAnomalies(database, { account, status: 'open', limit: 1000 });
    const { payments, countries, hours } = profile;
    const pattern = {
      payments,
      typicalAmount: payments > 0 ? format(typicalMinor(profile), currency) : null,
      countries,
      hours: [...Array(24).keys()].filter((hour) => hours & (1 << hour)),
    };
    const flagged = open.some((anomaly) => anomaly.flagged);
    return { account, currency, count, volume, flagged, score: combinedScore(open), pattern, anomalies };
  }

  const filters = anomalyRow
    .pick({ kind: true, severity: true, status: true })
    .extend({ account: accountRef, authorization: identifier, flagged: z.stringbool(), ...fromAndTo });
  listRoutes(api, '/anomalies', {
    tag: 'Risk',
    operationId: 'listAnomalies',
    summary: 'List anomalies, newest first',
    position: z.guid(),
    filters: filters.shape,
    item: anomalyView,
    read: async (query) =>
      listAnomalies(database, await withPeriod(database, timeZone, { ...query, account: await codeOf(query.account) })),
  });

  api.get(
    '/anomalies/summary',
    route(
      'summarizeAnomalies',
      'Count anomalies, in all or those seen in a period',
      { 200: anomalySummary },
      { querystring: period },
    ),
    async ({ query }) => summarizeAnomalies(database, await withPeriod(database, timeZone, query)),
  );

  api.get(
    '/anomalies/velocity',
    route(
      'getVelocity',
      'The accounts that have paid most often lately',
      {
        200: pageOf(z.object({ account: z.string(), count: z.number(), perMinute: z.number() })).extend({
          seconds: z.number(),
          high: z.number(),
          critical: z.number(),
        }),
      },
      {
        querystring: z.strictObject({
          account: accountRef.optional(),
          seconds: z.coerce.number().int().min(1).max(3600).default(60),
        }),
      },
    ),
    async ({ query: { account, seconds } }) => {
      const rows = await countRecentPayments(database, seconds, await codeOf(account));
      const data = rows
        .filter((row) => !isExempt(row.account, risk))
        .map((row) => ({ ...row, perMinute: (row.count * 60) / seconds }));
      return { seconds, ...risk.velocity, data, nextCursor: null };
    },
  );

  api.post(
    '/anomalies/analyze',
    route(
      'analyzeAccount',
      'Screen an account now, and compare its balance with its entries',
      {
        200: activityView.extend({ payment: z.object({ score: z.number(), signals: z.array(signal) }).optional() }),
      },
      {
        description: 'With `amount`, `payment` says how such a payment would be judged. It is not recorded.',
        body: z.strictObject({
          account: accountRef,
          amount: amount.optional(),
          ...authorizeBody.shape.context.unwrap().pick({ country: true, merchant: true }).shape,
        }),
      },
    ),
    async ({ body }, reply) => {
      const { code } = await readSuspect(body.account);
      await screenJournals(database, risk, { codes: [code] });
      await auditBalances(database, risk, [code]);
      const suspect = await readSuspect(code);
      const activity = await viewActivity(suspect);
      if (body.amount === undefined) return activity;
      const { currency, profile } = suspect;
      const amountMinor = accepted(reply, toMinor(body.amount, currency, 'amount'));
      const payment = {
        type: 'payment',
        account: code,
        at: await readClock(database),
        amountMinor,
        currency,
        country: body.country,
        merchant: body.merchant,
        authorizationId: '',
      } as const;
      const merchant = (await findProfile(database, merchantKey(body.merchant, currency))) ?? newProfile();
      const model = isGuest(code) ? undefined : await findModelInUse(database);
      const verdict = model && judge(model, featuresOf(payment, profile, merchant), currency, risk.model.flagRate);
      const findings = applyRules((key) => (key === code ? profile : merchant), payment, risk);
      const signals = findings.map((each) => each.signal).concat(verdict?.signal ?? []);
      return { ...activity, payment: { score: combinedScore(signals), signals } };
    },
  );

  const read = async (id: string): Promise<z.infer<typeof anomalyView>> =>
    found(await findAnomaly(database, asUuid(id)), 'such anomaly');
  api.get(
    '/anomalies/:id',
    route('getAnomaly', 'Read an anomaly', { 200: anomalyView }, { params: idParams }),
    ({ params }) => read(params.id),
  );

  api.post(
    '/anomalies/:id/resolve',
    route(
      'resolveAnomaly',
      'Close an anomaly, which lifts its flag, and with a verdict ends the reviews that wait for it',
      { 200: anomalyView },
      { params: idParams, body: anomalyResolutionBody },
    ),
    async (request, reply) => {
      const [anomaly, actor] = [await read(request.params.id), actorOf(request)];
      const resolved = accepted(reply, await resolveAnomaly(database, risk, anomaly, request.body, actor));
      await settleReviews(backend, await paymentsOf(database, anomaly.id), actor);
      return resolved;
    },
  );

  api.get(
    '/accounts/:ref/suspicious-activity',
    route(
      'getSuspiciousActivity',
      "An account's anomalies, beside its usual pattern",
      { 200: activityView },
      { params: refParams, querystring: period },
    ),
    async ({ params, query }) =>
      viewActivity(await readSuspect(params.ref), await withPeriod(database, timeZone, query)),
  );
}
