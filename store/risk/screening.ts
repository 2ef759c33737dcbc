// Screening, against profiles that stay locked until the caller commits.
import { sql } from 'slonik';
import { z } from 'zod';
import { isCurrency } from '../../domain/money.js';
import { anomalyRow, viewAnomaly, type Anomaly } from '../../domain/risk/anomaly.js';
import { profileSchema, type Observation, type Profile } from '../../domain/risk/detector.js';
import { isExempt, screen, type Sighting } from '../../domain/risk/screening.js';
import type { RiskSettings } from '../../domain/settings.js';
import { briefly, type Connection, type Database, type Fragment, prepared } from '../database.js';
import { raiseAlerts } from '../event/alert.js';
import { insertEvents } from '../event/timeline.js';
import { newId } from '../id.js';
import { fieldsOf, rowInsert } from '../row.js';

const profileRow = z.object({ account: z.string(), profile: profileSchema });
const insertProfiles = rowInsert('risk_profiles', fieldsOf(profileRow));
const insertAnomalies = rowInsert('anomalies', fieldsOf(anomalyRow));

export class Screening {
  private readonly sightings: Sighting[] = [];

  private constructor(readonly profiles: ReadonlyMap<string, Profile>) {}

  /** Makes, locks and reads the profiles in one statement. Lock them after authorizations, and before accounts. */
  static async lock(connection: Connection, accounts: readonly string[]): Promise<Screening> {
    if (accounts.length === 0) return new Screening(new Map());
    const rows = await connection.any(
      prepared(sql.type(profileRow)`
      insert into holdbook.risk_profiles as old (account) select unnest(${sql.array([...new Set(accounts)].sort(), 'text')})
      on conflict (account) do update set profile = old.profile returning account, profile`),
    );
    return new Screening(new Map(rows.map(({ account, profile }) => [account, profile])));
  }

  add(observation: Observation, settings: RiskSettings): Sighting[] {
    const profile = this.profiles.get(observation.account);
    if (!profile) throw new Error(`The profile of ${observation.account} was not locked.`);
    const sightings = screen(profile, observation, settings, newId);
    this.sightings.push(...sightings);
    return sightings;
  }

  /** The update of the profiles, for the caller to send with its own writes. */
  get update(): Fragment | undefined {
    if (this.profiles.size === 0) return undefined;
    const rows = [...this.profiles].map(([account, profile]) => ({ account, profile }));
    return sql.fragment`${insertProfiles(rows)} on conflict (account) do update set profile = excluded.profile`;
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
    const { update } = this;
    if (update) await connection.query(sql.unsafe`${update}`);
    await this.storeAnomalies(connection);
  }
}

/** The entries that take money out of an account. Only one that a user made, and that holds money, can be a suspect. */
export const PAYING_ENTRY = sql.fragment`not system and (type = 'liability' and amount_minor > 0 or type = 'asset' and amount_minor < 0)`;

const ENTRIES_AT_ONCE = 10_000n;
const paymentRow = z.object({
  type: z.literal('payment').default('payment'),
  account: z.string(),
  currency: z.string(),
  journalId: z.string(),
  amountMinor: z.bigint(),
  at: z.string(),
});

/** Screens the manual journals that these accounts have paid since they were last screened. */
export async function screenJournals(
  database: Database,
  settings: RiskSettings,
  { ids = [], codes = [] }: { ids?: readonly string[]; codes?: readonly string[] },
): Promise<void> {
  const behind = await database.any(sql.type(z.object({ id: z.string(), code: z.string(), version: z.bigint() }))`
    select id, code, least(version, (select coalesce(max(sequence), 0) from holdbook.entries where account_id = id)) as version
    from holdbook.accounts
    where (id = any(${sql.array(ids, 'uuid')}) or code = any(${sql.array(codes, 'text')})) and not system and type in ('asset', 'liability')
      and version > coalesce((select (profile ->> 'screened')::bigint from holdbook.risk_profiles where account = code), 0)`);
  const queue = behind.filter(({ code }) => !isExempt(code, settings));
  while (queue.length > 0) {
    const done = await briefly(database, async (connection) => {
      const front = queue.slice(0, 500);
      const screening = await Screening.lock(
        connection,
        front.map(({ code }) => code),
      );
      const stretches: [string, bigint, bigint][] = [];
      let [room, finished] = [ENTRIES_AT_ONCE, 0];
      for (const { id, code, version } of front) {
        const profile = screening.profiles.get(code);
        if (!profile || room <= 0n) break;
        const after = BigInt(profile.screened);
        const until = version - after > room ? after + room : version;
        stretches.push([id, after, until]);
        profile.screened = Math.max(profile.screened, Number(until));
        room -= until - after;
        if (until === version) finished += 1;
      }
      const payments = await connection.any(sql.type(paymentRow)`
        select code as account, currency, payment.* from ${sql.unnest(stretches, ['uuid', 'int8', 'int8'])} as stretch (id, after, until)
        cross join lateral (select * from holdbook.accounts where id = stretch.id limit 1) as account
        cross join lateral (
          select journal_id, abs(sum(amount_minor)) as amount_minor, min(recorded_at) as at from holdbook.entries
          where account_id = stretch.id and sequence > after and sequence <= until and ${PAYING_ENTRY}
            and (select manual and reverses is null from holdbook.journals where id = journal_id)
          group by journal_id order by min(sequence)
        ) as payment`);
      for (const payment of payments) screening.add(payment, settings);
      await screening.save(connection);
      return finished;
    });
    queue.splice(0, done);
  }
}

/** Compares these accounts' balances with the sums of their entries. */
export async function auditBalances(
  database: Database,
  settings: RiskSettings,
  codes: readonly string[],
): Promise<void> {
  if (codes.length === 0) return;
  const audit = z.object({
    account: z.string(),
    currency: z.string(),
    balanceMinor: z.bigint(),
    entriesMinor: z.bigint(),
    at: z.string(),
  });
  const rows = await database.any(sql.type(audit)`
    select code as account, currency, balance_minor, now() as at, case when type in ('asset', 'expense') then 1 else -1 end
      * (select coalesce(sum(amount_minor), 0) from holdbook.entries where account_id = id) as entries_minor
    from holdbook.accounts where code = any(${sql.array(codes, 'text')})`);
  await briefly(database, async (connection) => {
    const screening = await Screening.lock(
      connection,
      rows.map(({ account }) => account),
    );
    for (const row of rows) if (isCurrency(row.currency)) screening.add({ ...row, type: 'audit' }, settings);
    await screening.save(connection);
  });
}

export async function findProfile(connection: Connection, account: string): Promise<Profile | null> {
  return connection.maybeOneFirst(
    sql.type(
      z.object({ profile: profileSchema }),
    )`select profile from holdbook.risk_profiles where account = ${account}`,
  );
}
