// Today's build takes up what each release left. The tests of one release are a sequence.
import { readdirSync } from 'node:fs';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { eventually } from '../support/books.js';
import { deviations, differences } from './answer.js';
import { readFixtures, restore } from './fixture.js';
import { TODAY } from './installation.js';
import { convertedRowsOf, killMigrateHalfway } from './migration.js';
import { breaks, readFlags, readMetrics } from './surface.js';

const fixtures = readFixtures();

describe.each(fixtures)('release $version', (fixture) => {
  let stage, today, owed, journals;
  const count = async (from) => (await stage.rows(`select count(*)::int from ${from}`))[0].count;
  const verify = async () =>
    expect(await today.cli('verify', '--digest', fixture.digest, '--json')).toMatchObject({ ok: true, findings: [] });

  beforeAll(async () => {
    stage = await restore(fixture);
    today = stage.install(TODAY);
    journals = await count('holdbook.journals');
    owed = await stage.rows(`
      select id from holdbook.events left join holdbook.feed on event_id = id
      where (type like 'authorization.%' or type = 'refund.succeeded')
        and coalesce(position > (select position from holdbook.destinations), true)`);
  });
  afterAll(() => stage.close());

  test('a `migrate` that is killed halfway lets nothing start, and the next one ends as one that was not', async () => {
    await killMigrateHalfway(stage, today);
    await expect(today.start('api')).rejects.toThrow(/run "holdbook migrate" first/);
    await today.cli('migrate');
    const undisturbed = await restore(fixture);
    await undisturbed.install(TODAY).cli('migrate');
    expect(await convertedRowsOf(stage)).toEqual(await convertedRowsOf(undisturbed));
    await undisturbed.close();
  });

  test('migrating has posted nothing, and its database verifies with its old digest', async () => {
    const applied = await stage.rows('select name from holdbook.applied_migrations order by name');
    expect(applied.map(({ name }) => name)).toEqual(readdirSync('migrations').sort());
    expect(await count('holdbook.journals')).toBe(journals);
    await verify();
  });

  test('every read gives the same figures', async () => {
    await today.start('api');
    expect(await deviations(today, fixture, 'reads')).toEqual([]);
  });

  test('no route, field, code, flag or metric is gone', async () => {
    await today.start('worker');
    // A database that went through two releases has the names of the later one.
    const { openapi, flags, metrics } = fixtures.find(({ commit, openapi }) => commit === fixture.commit && openapi);
    expect(breaks(openapi, (await today.ask({ http: 'GET /openapi.json' })).body)).toEqual([]);
    const names = [...(await readFlags(today)), ...(await readMetrics(today))];
    expect([...flags, ...metrics].filter((name) => !names.includes(name))).toEqual([]);
  });

  test('its webhook carries on from its place', async () => {
    expect(owed.length).toBeGreaterThan(0);
    const idsOf = (events) => [...new Set(events.map(({ id }) => id))].sort();
    await eventually(() => expect(idsOf(stage.shop.events)).toEqual(idsOf(owed)));
  });

  test('its open intents are finished, and the sandbox does none of them again', async () => {
    const operations = await count('holdbook_sandbox.operations');
    const overdue = await count(`holdbook.authorizations where id like 'overdue%' and status = 'held'`);
    expect(await deviations(today, fixture, 'recovery')).toEqual([]);
    expect(await count("holdbook.operations where status in ('unsent', 'sent')")).toBe(0);
    // Each hold that is overdue is released, or captured automatically.
    expect(await count('holdbook_sandbox.operations')).toBe(operations + overdue);
    expect(stage.stripe.effects.map(([, effect]) => effect)).toEqual(['capture']);
  });

  test('old keys get their old answers, and post nothing', async () => {
    const counts = () =>
      Promise.all(
        ['holdbook.journals', 'holdbook.report_lines', 'holdbook.webhooks', 'holdbook_sandbox.operations'].map(count),
      );
    const before = await counts();
    expect(await deviations(today, fixture, 'repeats')).toEqual([]);
    expect(await counts()).toEqual(before);
  });

  test('its open holds finish, and its report lines count once among new ones', async () => {
    const uploaded = `holdbook.report_lines where processor <> 'sandbox' and withdrawn is not true`;
    const lines = await count(uploaded);
    expect(await deviations(today, fixture, 'sequel')).toEqual([]);
    // Each of the three files has one new line.
    expect(await count(uploaded)).toBe(lines + 3);
    expect(await count(`holdbook.authorizations where status in ('pending', 'held')`)).toBe(0);
    await verify();
  });
});

describe('the comparisons', () => {
  const [{ openapi }] = fixtures;
  const holds = (document) => document.paths['/v1/authorizations'].post;
  const answer = (document) => holds(document).responses[201].content['application/json'].schema;
  const body = (document) => holds(document).requestBody.content['application/json'].schema;
  const code = (document) =>
    holds(document).responses.default.content['application/problem+json'].schema.properties.code;

  test.each([
    ['GET /v1/alerts is gone', (document) => delete document.paths['/v1/alerts']],
    ['parameters.query limit is gone', (document) => document.paths['/v1/alerts'].get.parameters.shift()],
    ['answer 201.fees is gone', (document) => delete answer(document).properties.fees],
    ['answer 201.id is now optional', (document) => answer(document).required.shift()],
    [
      'answer 201.fees can now be of type null',
      (document) => (answer(document).properties.fees.type = ['string', 'null']),
    ],
    ['body.context.ip is gone', (document) => delete body(document).properties.context.properties.ip],
    ['body.customer is now required', (document) => body(document).required.push('customer')],
    ['answer on error.code can no longer be invalid', (document) => code(document).enum.shift()],
  ])('find that %s', (expected, spoil) => {
    const spoilt = structuredClone(openapi);
    spoil(spoilt);
    expect(breaks(openapi, spoilt)).toEqual([expect.stringContaining(expected)]);
  });

  test('allow more fields, more codes, null in a request, and named schemas', () => {
    const grown = structuredClone(openapi);
    body(grown).properties.customer = { anyOf: [body(grown).properties.customer, { type: 'null' }] };
    body(grown).properties.later = answer(grown).properties.later = { type: 'string' };
    code(grown).enum.push('later');
    grown.components.schemas = { Authorization: answer(grown) };
    holds(grown).responses[201].content['application/json'].schema = { $ref: '#/components/schemas/Authorization' };
    expect(breaks(openapi, grown)).toEqual([]);
  });

  test('hold an answer to its saved fields, values and items', () => {
    const saved = { id: '<any string>', fee: '1.00', reason: null, data: [1], columns: ['a', 'b'] };
    expect(
      differences(saved, { id: 'x', fee: '1.00', reason: null, data: [1], columns: ['a', 'c', 'b'], more: 1 }),
    ).toEqual([]);
    expect(differences(saved, { id: 7, fee: '1.01', data: [1, 1], columns: ['a'] })).toEqual([
      '.id was "<any string>", and is 7',
      '.fee was "1.00", and is "1.01"',
      '.reason was null, and is missing',
      '.data had 1 items, and has 2',
      '.columns lacks b',
    ]);
  });
});
