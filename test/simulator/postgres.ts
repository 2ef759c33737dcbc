// A stage that is a build's own activities, importer and posting path, on real PostgreSQL and the fake Stripe.
import { existsSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { sql } from 'slonik';
import { NOBODY, STRIPE_SECRETS, unique } from '../support/books.js';
import { FakeStripe, stripeEvent } from '../../chaos/stripe/fake.js';
import { run as activity } from '../support/reports.js';
import { scratchFolder } from '../support/system.js';
import { withoutZeros } from './history.js';
import { fileOf, holdOf } from './telling.js';

const MODULES = [
  'activities/index.js',
  'activities/change.js',
  'processors/index.js',
  'processors/files/index.js',
  'processors/stripe/webhook.js',
  'store/database.js',
  'store/posting/ledger.js',
  'store/payment/webhook.js',
  'store/reconciliation/import.js',
  'store/reconciliation/trial.js',
  'store/history/check/index.js',
];

/** `others` names the modules that a released build has in other places. */
export async function loadBuild(folder, others = []) {
  const paths = [...MODULES, ...others].map((path) => join(folder, 'dist', path));
  const build = { folder };
  for (const path of paths.filter(existsSync)) Object.assign(build, await import(path));
  return build;
}

/** No workflow waits on these holds. */
const temporal = {
  withDeadline: async () => undefined,
  workflow: { getHandle: () => ({ signal: async () => undefined }) },
};

/** Stories take turns on it, each with a processor of its own. */
export class PostgresStage {
  path = join(scratchFolder(), 'report.csv');

  static async open(build, databaseUrl) {
    const stage = new PostgresStage();
    stage.stripe = await new FakeStripe().listen();
    await stage.use(build, databaseUrl);
    const accounts = ['USD', 'CZK'].flatMap((currency) =>
      ['seller:a', 'seller:b', 'wallets:wallet', 'credit', 'losses'].map((stem) => ({
        code: `${stem}:${currency}`,
        currency,
      })),
    );
    for (const { code, currency } of accounts)
      await stage.rows`insert into holdbook.accounts (id, code, type, currency, memo, system) values (gen_random_uuid(), ${code}, 'liability', ${currency}, false, false)`;
    return stage;
  }

  async use(build, databaseUrl = this.databaseUrl) {
    await this.database?.end();
    Object.assign(this, { build, databaseUrl, database: await build.connect(databaseUrl, 6) });
  }

  async close() {
    this.stripe.close();
    await this.database.end();
  }

  rows(strings, ...values) {
    return this.database.any(sql.unsafe(strings, ...values));
  }

  async findings() {
    return (await this.build.verify(this.database, this.build.KINDS)).findings;
  }

  async balances() {
    const rows = await this
      .rows`select code, case when type in ('asset', 'expense') then balance_minor else -balance_minor end as debit from holdbook.accounts where not memo`;
    return Object.fromEntries(rows.map(({ code, debit }) => [code, Number(debit)]));
  }

  async since(before) {
    return withoutZeros(
      Object.fromEntries(
        Object.entries(await this.balances()).map(([code, debit]) => [code, debit - (before[code] ?? 0)]),
      ),
    );
  }

  async connect(history) {
    const { build, database } = this;
    const terms = history.stripe
      ? { kind: 'stripe', apiBase: this.stripe.url }
      : { kind: 'external', fee: { percent: '1' } };
    if (history.fromSplits) terms.chargebacksFrom = 'splits';
    const settings = {
      ...build.settingsSchema.parse({ processors: { [history.name]: terms } }),
      temporalCallers: { role: 'operator' },
    };
    const gateways = await build.createGateways(settings, database, STRIPE_SECRETS);
    Object.assign(this, {
      history,
      settings,
      activities: build.createActivities({ ledger: new build.Ledger(database), settings, gateways, temporal }),
    });
  }

  async begin(history, shown, reachable) {
    await this.connect(history);
    Object.assign(this, { opening: await this.balances(), problems: [] });
    for (const { held, last } of shown) {
      this.stripe.intents.set(held.id, held);
      await this.command(
        held.id,
        'authorize',
        holdOf(
          history,
          history.payments.find(({ id }) => id === held.id),
        ),
      );
      this.stripe.intents.delete(held.id);
      if (reachable) this.stripe.intents.set(held.id, last.intent);
      if (reachable) for (const list of ['refunds', 'disputes']) this.stripe[list].push(...last[list]);
    }
  }

  async command(id, type, body, key = undefined) {
    const argument = JSON.parse(JSON.stringify(type === 'authorize' ? body : { ...body, key }));
    const answer = await this.activities.record({
      authorizationId: id,
      workflowId: 'story',
      delivery: { type, argument, id: unique() },
    });
    if (type !== 'capture') return { ...answer, part: answer.refund?.id };
    const captures = await this
      .rows`select to_jsonb(capture) as capture from holdbook.captures as capture where authorization_id = ${id}`;
    const toldAt = ({ capture }) => capture.evidence?.told?.toldAt ?? (capture.evidence ? '' : capture.created_at);
    return { ...answer, part: captures.toSorted((a, b) => (toldAt(a) < toldAt(b) ? 1 : -1))[0]?.capture.id };
  }

  async event(type, object) {
    const webhook = this.build.readStripeWebhook(Buffer.from(JSON.stringify(stripeEvent(type, object))));
    await this.build.storeWebhook(this.database, this.history.name, webhook);
    await this.activities.applyWebhook({ processor: this.history.name, id: webhook.id, workflowId: 'story' });
  }

  revisit() {
    return activity(() => this.activities.revisitExceptions('story', this.history.name));
  }

  reconcile(id, impatient) {
    this.settings.reconciliation.missingAfter = impatient ? '0s' : '3d';
    return activity(() => this.activities.reconcileReport(id, 'story'));
  }

  /** Each import is tried first, and must then post what its dry run said. */
  async report({ report, bare, timeZone, text, columns, types }, impatient) {
    const { build, database, history, settings } = this;
    writeFileSync(this.path, text ?? fileOf(history, report, bare));
    const about = { processor: history.name, source: 'file', actor: NOBODY };
    const read = (use) =>
      build.withReport(this.path, { timeZone, columns, types }, (file) => use({ ...file, ...about }));
    await this.revisit();
    settings.reconciliation.missingAfter = impatient ? '0s' : '3d';
    const tried = build.dryRun && (await read((file) => build.dryRun(database, build.rulesOf(settings), file)));
    const before = await this.balances();
    const { id, repeated } = await read((file) => build.storeReport(database, file));
    const result = await this.reconcile(id, impatient);
    if (tried && !repeated) {
      const changes = Object.fromEntries(
        tried.changes.map(({ account, debit, credit }) => [account, Math.round((debit - credit) * 100)]),
      );
      const [said, did] = [
        [changes, tried.matched, tried.booked, tried.alreadyKnown],
        [await this.since(before), result.matched, result.booked, result.alreadyKnown],
      ];
      if (!isDeepStrictEqual(said, did))
        this.problems.push(`the dry run said ${JSON.stringify(said)}, and the import did ${JSON.stringify(did)}`);
    }
    return id;
  }

  async withdraw(id) {
    await this.build.withdrawReport(this.database, { id, processor: this.history.name }, 'Wrong.', NOBODY);
    const { status } = await this.reconcile(id, this.settings.reconciliation.missingAfter === '0s');
    if (status !== 'withdrawn') this.problems.push(`the withdrawal left it ${status}`);
  }

  open() {
    return this.rows`
      select exception.id, exception.kind, message, subject, legs, coalesce(exception.authorization_id, payment) as payment from holdbook.exceptions as exception
      left join holdbook.report_lines as line on line.id = line_id where exception.processor = ${this.history.name} and exception.status = 'open' order by 1`;
  }

  book({ id }) {
    return this.activities.resolveException(
      { id, body: { action: 'book', account: ['losses:USD', 'losses:CZK'] } },
      'story',
    );
  }

  /** An operator writes off an exception, although its counterpart is still to come. */
  async bookOne(chance) {
    const open = await this.open();
    if (open.length > 0) await this.book(open[Math.floor(chance * open.length)]);
  }

  /** The books and the open exceptions after a run. Lines that came before their hold wait for one, and a withdrawal is one. */
  async look() {
    await this.revisit();
    return { books: await this.since(this.opening), open: await this.open() };
  }

  async end() {
    const { history } = this;
    const id = await activity(() => this.activities.fetchReport(history.name, 'story'));
    await this.reconcile(id, true);
    for (
      let undoings;
      (undoings = (await this.open()).filter(({ message }) => message.includes('Book this to the same account')))
        .length > 0;
    )
      for (const each of undoings) await this.book(each);
    const payments = await this.rows`
      select id, held_minor::int as held, captured_minor::int as captured, refunded_minor::int as refunded, disputed_minor::int as disputed
      from holdbook.authorizations where processor = ${history.name}`;
    const aside = await this
      .rows`select message from holdbook.alerts where kind = 'set_aside' and message like ${`%${history.name}x%`}`;
    return {
      books: await this.since(this.opening),
      open: [...(await this.open()), ...aside, ...this.problems.map((message) => ({ message }))],
      named: (await this.open()).map(({ payment }) => payment),
      payments: Object.fromEntries(payments.map(({ id: each, ...totals }) => [each, totals])),
    };
  }
}
