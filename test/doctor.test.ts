import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, afterEach, expect, test } from 'vitest';
import { sql } from 'slonik';
import { FakeStripe } from '../chaos/stripe/fake.js';
import { grantService } from '../store/role.js';
import { newDatabase, STRIPE_SECRETS, unique } from './support/books.js';
import { STRIPE_CARD } from './support/stripe.js';
import { runCommand } from './support/in-process.js';
import { newNamespace, scratchFolder, useSystem } from './support/system.js';

const stripe = new FakeStripe();
const system = useSystem(async () => ({
  settings: {
    processors: { stripe: { kind: 'stripe', apiBase: (await stripe.listen()).url }, adyen: { kind: 'external' } },
  },
  environment: STRIPE_SECRETS,
}));
afterAll(() => stripe.close());
afterEach(() => (stripe.intercept = undefined));

/** Gives what is not ok, by its subject and check. */
async function doctor(env = {}, settings = system.settings) {
  const cwd = scratchFolder();
  writeFileSync(join(cwd, 'holdbook.json'), JSON.stringify(settings));
  const { status, stdout, stderr } = await runCommand(['doctor', '--json'], { cwd, env: { ...system.env, ...env } });
  expect(stdout + stderr).not.toMatch(/k_(test|live)_|whsec_|hunter2/);
  const { ok, findings } = JSON.parse(stdout);
  expect(status).toBe(ok ? 0 : 1);
  const only = (wanted) =>
    Object.fromEntries(
      findings
        .filter((each) => each.status === wanted)
        .map(({ about, check, message, fix }) => [`${about} ${check}`, `${message} ${fix}`]),
    );
  // The tests' server is never killed, and does without both.
  const { 'PostgreSQL durability': durability, ...warnings } = only('warning');
  if (findings.some(({ check }) => check === 'version'))
    expect(durability).toMatch(/fsync=off and full_page_writes=off/);
  return { ok, problems: only('problem'), warnings };
}
const saying = (pattern) => expect.stringMatching(pattern);

test('a sound installation passes, warns of its role and its test key, and is not changed', async () => {
  const changes = () =>
    system.rows`select (select count(*) from holdbook.request_budgets) as budgets, (select count(*) from holdbook.alerts) as alerts`;
  const before = await changes();
  expect(await doctor()).toEqual({
    ok: true,
    problems: {},
    warnings: { 'PostgreSQL role': saying(/guards.*migrate --grant/), 'Processor "stripe" key': saying(/test key/) },
  });
  expect([await changes(), new Set(stripe.requests.map(({ method }) => method))]).toEqual([before, new Set(['GET'])]);
  expect((await system.cli('doctor')).stdout).toMatch(
    /^PostgreSQL\n {2}ok {6}version: .*→ In production.*0 problems, 3 warnings/s,
  );
});

test('an empty database and an empty namespace are named, and stay empty', async () => {
  const { namespace, holdbook } = await newNamespace();
  const env = { DATABASE_URL: await newDatabase('template0'), TEMPORAL_NAMESPACE: namespace };
  const first = await doctor(env);
  expect(first.problems).toEqual({
    'PostgreSQL migrations': saying(/0001.*holdbook migrate/),
    'Temporal search attributes': saying(/Start a worker/),
    'Temporal worker': saying(/holdbook worker/),
  });
  expect(await doctor(env)).toEqual(first);
  await holdbook.close();
});

test('what cannot be reached does not hide the rest', async () => {
  const env = {
    DATABASE_URL: 'postgres://me:hunter2@127.0.0.1:1/x',
    TEMPORAL_NAMESPACE: 'nowhere',
    STRIPE_SECRET_KEY: 'sk_live_old',
    STRIPE_WEBHOOK_SECRET: 'we_123',
  };
  const webhooks = [{ url: 'http://127.0.0.1:1/hook', secretEnv: 'SHOP_SECRET' }];
  expect((await doctor(env, { ...system.settings, webhooks })).problems).toEqual({
    'PostgreSQL connection': saying(/DATABASE_URL/),
    'Temporal namespace': saying(/nowhere.*TEMPORAL_NAMESPACE/),
    'Destinations secrets': saying(/SHOP_SECRET/),
    'Processor "stripe" key': saying(/401/),
    'Processor "stripe" webhook secret': saying(/no signing secret/),
  });
  expect((await doctor({}, { processor: {} })).problems).toEqual({
    'Settings reading': saying(/processor: there is no such field/),
  });
});

test("a role is held to the service's privileges", async () => {
  const role = unique('service').replaceAll('-', '_');
  const name = sql.identifier([role]);
  await system.rows`create role ${name} login password 'hunter2'`;
  const DATABASE_URL = Object.assign(new URL(system.databaseUrl), { username: role, password: 'hunter2' }).href;
  expect(Object.values((await doctor({ DATABASE_URL })).problems)).toEqual([saying(`migrate --grant ${role}`)]);
  await grantService(system.database, role);
  expect(await doctor({ DATABASE_URL })).toEqual({
    ok: true,
    problems: {},
    warnings: { 'Processor "stripe" key': saying(/test/) },
  });
  await system.rows`revoke update on holdbook.refunds from ${name}`;
  expect((await doctor({ DATABASE_URL })).problems).toEqual({ 'PostgreSQL role': saying(/update on refunds/) });
});

test('a key that lacks a permission, or is missing or publishable, is named', async () => {
  const error = {
    type: 'invalid_request_error',
    message: "The key 'rk_test_*****abcd' needs 'rak_balance_transaction_source_read'.",
  };
  stripe.intercept = async ({ search }) => (search.includes('data.source') ? [403, { error }] : undefined);
  expect((await doctor()).problems).toEqual({
    'Processor "stripe" permissions': saying(/sources.*rak_balance_transaction_source_read/),
  });
  expect((await doctor({ STRIPE_SECRET_KEY: 'pk_test_1', STRIPE_WEBHOOK_SECRET: '' })).problems).toEqual({
    'Processor "stripe" key': saying(/publishable/),
    'Processor "stripe" webhook secret': saying(/not set/),
  });
});

test('a `since` in the future is a warning', async () => {
  const { warnings } = await doctor({}, { processors: { adyen: { kind: 'external', since: '2999-01-01' } } });
  expect(warnings['Processor "adyen" since']).toMatch(/2999/);
});

test('open holds need their processor, and a key that sees them', async () => {
  const { authorization } = await system.holdbook.authorize({ ...STRIPE_CARD, id: unique() });
  await system.holdbook.authorize({
    id: unique(),
    amount: '1',
    currency: 'USD',
    processor: 'adyen',
    processorReference: 'p',
  });
  stripe.intents.clear();
  expect((await doctor({}, { processors: { stripe: system.settings.processors.stripe } })).problems).toEqual({
    'Processor "stripe" key': saying(`cannot see ${authorization.processorReference}`),
    'Processor "adyen" open holds': saying(/1 open hold, and no settings.*"kind": "external"/),
  });
});
