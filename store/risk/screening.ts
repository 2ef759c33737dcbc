// Screening, against profiles that stay locked until the caller commits.
import { sql } from 'slonik';
import { z } from 'zod';
import { anomalyRow, viewAnomaly, type Anomaly, type Signal } from '../../domain/risk/anomaly.js';
import {
  profileSchema,
  withoutDefaults,
  type Observation,
  type Payment,
  type Profile,
} from '../../domain/risk/detector.js';
import { judge, type VersionedModel } from '../../domain/risk/model/model.js';
import {
  featuresOf,
  inLockOrder,
  isGuest,
  keysOf,
  merchantKey,
  screen,
  type Sighting,
} from '../../domain/risk/screening.js';
import type { RiskSettings } from '../../domain/settings.js';
import { type Connection, type Fragment, prepared } from '../database.js';
import { raiseAlerts } from '../event/alert.js';
import { insertEvents } from '../timeline.js';
import { newId } from '../id.js';
import { fieldsOf, rowInsert } from '../row.js';
import { loadModel, MODEL_IN_USE } from './model.js';
import { insertSamples, type Sample } from './sample.js';

const profileRow = z.object({ account: z.string(), profile: profileSchema });
const insertProfiles = rowInsert('risk_profiles', fieldsOf(profileRow));
const insertAnomalies = rowInsert('anomalies', fieldsOf(anomalyRow));
const insertParts = rowInsert('anomaly_payments', ['anomalyId', 'authorizationId']);
const lockedRow = profileRow.extend({ modelId: z.string().nullable() });

/** The model sees authorizations, but no guest's, and no manual journals. */
function isModelled(observation: Observation): observation is Observation & Payment & { authorizationId: string } {
  return observation.type === 'payment' && observation.authorizationId !== undefined && !isGuest(observation.account);
}

export class Screening {
  private readonly sightings: Sighting[] = [];
  private readonly samples: Sample[] = [];
  private readonly parts: { anomalyId: string; authorizationId: string }[] = [];
  private model: VersionedModel | undefined;

  private constructor(
    private readonly profiles: ReadonlyMap<string, Profile>,
    private readonly modelId: string | null = null,
  ) {}

  /** Makes, locks and reads the profiles in one statement. Lock them after authorizations, and before accounts. */
  static async lock(connection: Connection, accounts: readonly string[]): Promise<Screening> {
    if (accounts.length === 0) return new Screening(new Map());
    const rows = await connection.any(
      prepared(sql.type(lockedRow)`
      insert into holdbook.risk_profiles as old (account) select unnest(${sql.array(inLockOrder(accounts), 'text')})
      on conflict (account) do update set profile = old.profile returning account, profile, ${MODEL_IN_USE} as model_id`),
    );
    return new Screening(new Map(rows.map(({ account, profile }) => [account, profile])), rows[0]?.modelId);
  }

  /** Gets ready for these observations: their profiles and the model. */
  static async begin(connection: Connection, observations: readonly Observation[]): Promise<Screening> {
    const screening = await Screening.lock(connection, observations.flatMap(keysOf));
    screening.model = await loadModel(connection, screening.modelId);
    return screening;
  }

  profileOf(key: string): Profile {
    const profile = this.profiles.get(key);
    if (!profile) throw new Error(`The profile of ${key} was not locked.`);
    return profile;
  }

  /** More of the same is then a new anomaly. */
  endBurst({ id, kind }: Anomaly): void {
    for (const { bursts } of this.profiles.values()) if (bursts[kind]?.id === id) Reflect.deleteProperty(bursts, kind);
  }

  private score(payment: Observation & Payment & { authorizationId: string }, flagRate: string): Signal | undefined {
    const { account, authorizationId, merchant, currency, at, paidAt = at } = payment;
    const features = featuresOf(payment, this.profileOf(account), this.profileOf(merchantKey(merchant, currency)));
    const verdict = this.model && judge(this.model, features, currency, flagRate);
    const modelVersion = (verdict && this.model?.version) ?? null;
    this.samples.push({ authorizationId, paidAt, currency, features, modelVersion, score: verdict?.score ?? null });
    return verdict?.signal;
  }

  add(observation: Observation, settings: RiskSettings): Sighting[] {
    const { type, authorizationId } = observation;
    const ofModel = isModelled(observation) ? this.score(observation, settings.model.flagRate) : undefined;
    const sightings = screen((key) => this.profileOf(key), observation, settings, newId, ofModel);
    this.sightings.push(...sightings);
    if (authorizationId !== undefined && type !== 'undoing')
      for (const { anomaly } of sightings) this.parts.push({ anomalyId: anomaly.id, authorizationId });
    return sightings;
  }

  /** The profiles, the samples and each anomaly's payments, for the caller to send with its own writes. */
  get writes(): Fragment[] {
    const rows = [...this.profiles].map(([account, profile]) => ({ account, profile: withoutDefaults(profile) }));
    return [
      rows.length > 0 &&
        sql.fragment`${insertProfiles(rows)} on conflict (account) do update set profile = excluded.profile`,
      this.samples.length > 0 && sql.fragment`${insertSamples(this.samples)} on conflict do nothing`,
      this.parts.length > 0 && sql.fragment`${insertParts(this.parts)} on conflict do nothing`,
    ].filter((write) => write !== false);
  }

  /** With their events and alerts. A burst's row keeps the details of its worst sighting. */
  async storeAnomalies(connection: Connection): Promise<void> {
    if (this.sightings.length === 0) return;
    const bursts = new Map<string, { first: Anomaly; worst: Anomaly; last: Anomaly; count: number }>();
    for (const { anomaly } of this.sightings) {
      const { first = anomaly, worst = anomaly, count = 0 } = bursts.get(anomaly.id) ?? {};
      bursts.set(anomaly.id, {
        first,
        worst: worst.score > anomaly.score ? worst : anomaly,
        last: anomaly,
        count: count + 1,
      });
    }
    const rows = [...bursts.values()].map(({ first, worst, last, count }) => ({
      ...worst,
      count,
      createdAt: first.createdAt,
      lastSeenAt: last.lastSeenAt,
    }));
    await connection.query(sql.unsafe`
      ${insertAnomalies(rows)}
      on conflict (id) do update set count = old.count + excluded.count, last_seen_at = excluded.last_seen_at,
        (severity, score, combined_score, evidence, authorization_id, journal_id) = (
          select severity, score, combined_score, evidence, authorization_id, journal_id
          from (select old.*, 0 as age union all select excluded.*, 1) as either order by score desc, age desc limit 1)`);

    const news = this.sightings.filter((each) => each.news);
    const events = news.map(({ anomaly, news: verb = '' }) => ({
      id: newId(),
      type: `anomaly.${verb}`,
      data: viewAnomaly(anomaly),
      createdAt: anomaly.lastSeenAt,
    }));
    if (events.length > 0) await connection.query(sql.unsafe`${insertEvents(events)}`);
    const alerts = news.flatMap(({ anomaly: { id, severity, account, evidence, authorizationId } }) =>
      severity === 'critical'
        ? {
            kind: 'critical_anomaly',
            subject: id,
            message: `${account}: ${evidence}`,
            account,
            authorizationId: authorizationId ?? undefined,
          }
        : [],
    );
    await raiseAlerts(connection, alerts);
  }

  async save(connection: Connection): Promise<void> {
    for (const write of this.writes) await connection.query(sql.unsafe`${write}`);
    await this.storeAnomalies(connection);
  }
}

export async function findProfile(connection: Connection, account: string): Promise<Profile | null> {
  return connection.maybeOneFirst(
    sql.type(
      z.object({ profile: profileSchema }),
    )`select profile from holdbook.risk_profiles where account = ${account}`,
  );
}
