import { describe, expect, vi, test } from 'vitest';
import { findAnomaly, resolveAnomaly } from '../../store/risk/anomaly.js';
import { learnChargebacks } from '../../store/risk/label.js';
import { CARD, eventually, NOBODY, SETTINGS, unique, useBooks } from '../support/books.js';
import { adyenRow, csvOf, importText, withdraw } from '../support/reports.js';
import { useSystem } from '../support/system.js';

const EXTERNAL = { processor: 'adyen', paymentMethod: undefined };

/** A customer who has always paid 12.34. */
async function regular(books, count = 6) {
  const customer = unique();
  for (let day = count; day > 0; day--) {
    const effectiveAt = new Date(Date.now() - day * 86_400_000).toISOString();
    await books.hold({
      ...EXTERNAL,
      processorReference: unique(),
      customer,
      amount: '12.34',
      effectiveAt,
      autoCapture: 'now',
    });
  }
  return customer;
}

describe('in review mode', () => {
  const system = useSystem(() => ({ settings: { ...SETTINGS, risk: { mode: 'review', escalateAfter: '2h' } } }));
  const post = (path, body = {}, headers = {}) => system.http('POST', path, body, headers);
  const read = (id) => system.get(`/authorizations/${id}`);
  const capture = (id, headers) => post(`/authorizations/${id}/capture`, {}, headers);
  const label = (id, fraud, note = 'Asked the holder.') => post(`/authorizations/${id}/label`, { fraud, note });
  const anomalyOf = async (id) => (await system.get(`/anomalies?authorization=${id}&severity=high`)).data[0];
  const resolve = async (id, more = {}) =>
    post(`/anomalies/${(await anomalyOf(id)).id}/resolve`, { status: 'resolved', note: 'Seen.', ...more });
  const sweep = async () => expect(await system.cli('run', 'sweep')).toMatchObject({ status: 0 });
  const queued = async (id) => (await system.get('/reviews')).data.find(({ authorization }) => authorization.id === id);
  async function flagged(more = {}) {
    const body = { ...CARD, id: unique(), amount: '600.00', customer: await regular(system), ...more };
    return { id: body.id, body, answer: await post('/authorizations', body) };
  }

  test('a flagged hold is placed, and the same capture goes through once its anomaly is resolved', async () => {
    await system.temporal.schedule.getHandle('holdbook-sweep').pause();
    const { id, answer } = await flagged();
    expect(answer).toMatchObject({ status: 201, body: { status: 'held', held: '600.00', underReview: true } });
    const key = { 'idempotency-key': 'once' };
    expect(await capture(id, key)).toMatchObject({ status: 422, body: { code: 'under_review' } });
    await system.handle(id).signal('capture');
    await eventually(async () => expect(await system.timeline(id)).toHaveLength(3));
    expect(await queued(id)).toMatchObject({ fraud: false, captureWaits: false, anomalies: [{ kind: 'amount' }] });
    expect(await system.atSandbox(id)).toEqual(['hold']);

    await Promise.all([resolve(id, { fraud: false }), resolve(id, { fraud: false })]);
    expect(await queued(id)).toBeUndefined();
    expect((await system.get(`/authorizations/${id}/risk`)).label.fraud).toBe(false);
    expect(await capture(id, key)).toMatchObject({ status: 200, body: { captured: '600.00', underReview: false } });
    expect((await system.timeline(id)).map(({ type }) => type).slice(3)).toEqual([
      'authorization.review_ended',
      'authorization.captured',
    ]);
  });

  test('every hold of a burst waits for its one anomaly, and is labelled by it', async () => {
    const [customer, ids] = [unique(), []];
    for (let index = 0; index < 13; index++) ids.push(await system.hold({ customer, amount: '1.23' }));
    const codes = async () => (await Promise.all(ids.map((id) => system.send(id, 'capture')))).map(({ code }) => code);
    expect(await codes()).toEqual([...Array(10), ...Array(3).fill('under_review')]);
    expect((await resolve(ids[10], { count: 2 })).body).toMatchObject({ code: 'version_conflict', field: 'count' });
    await resolve(ids[10], { status: 'false_positive', count: 3 });
    expect(await codes()).toEqual([...Array(13)]);
    for (const id of ids.slice(10)) expect((await system.get(`/authorizations/${id}/risk`)).label.fraud).toBe(false);
  });

  test('a sale is no success until it is cleared, and is then captured once', async () => {
    const { id, body, answer } = await flagged({ autoCapture: 'now' });
    for (const each of [answer, await post('/authorizations', body)])
      expect(each).toMatchObject({
        status: 422,
        body: { code: 'under_review', authorization: { status: 'held', captureAt: null } },
      });
    await resolve(id, { status: 'false_positive' });
    expect(await system.handle(id).result()).toMatchObject({ status: 'captured', captured: '600.00' });
    expect((await post('/authorizations', body)).body).toMatchObject({ status: 'captured', declineReason: null });
    expect(await system.atSandbox(id)).toEqual(['hold', 'capture']);
  });

  test('a sale that is found to be fraud is never captured, and never answers as sold', async () => {
    const { id, body } = await flagged({ autoCapture: 'now' });
    expect((await resolve(id, { status: 'false_positive', fraud: true })).body.field).toBe('fraud');
    await resolve(id, { fraud: true });
    await sweep();
    expect(await queued(id)).toMatchObject({ fraud: true, anomalies: [] });
    expect((await capture(id)).body).toMatchObject({ code: 'under_review', detail: expect.stringContaining('fraud') });
    expect((await post(`/authorizations/${id}/void`)).body).toMatchObject({ status: 'voided', underReview: false });
    expect(await post('/authorizations', body)).toMatchObject({
      status: 402,
      body: { authorization: { declineReason: 'voided' } },
    });
    expect(await system.kinds(id)).toEqual(['hold', 'release']);
  });

  test('a resolution without a verdict is refused, and releases nothing', async () => {
    const { id } = await flagged({ autoCapture: 'now' });
    expect(await resolve(id, { note: 'card was stolen' })).toMatchObject({
      status: 422,
      body: { code: 'invalid', field: 'fraud' },
    });
    expect([(await anomalyOf(id)).status, await read(id)]).toMatchObject([
      'open',
      { underReview: true, captured: '0.00' },
    ]);
  });

  test('so is one that comes while the processor is raising the hold', async () => {
    const [id, sandbox] = [
      await system.hold({ amount: '12.34', customer: await regular(system) }),
      system.gateways.get('sandbox'),
    ];
    const [perform, answers] = [sandbox.perform.bind(sandbox), []];
    const slow = vi.spyOn(sandbox, 'perform').mockImplementation(async (...call) => {
      answers.push(await resolve(id));
      return perform(...call);
    });
    await system.send(id, 'increment', { total: '600' }).finally(() => slow.mockRestore());
    expect([answers[0].body.field, (await read(id)).underReview]).toEqual(['fraud', true]);
  });

  test('a hold that opens again still waits for a verdict, though its anomaly was closed meanwhile', async () => {
    const processorReference = unique();
    const { id } = await flagged({ ...EXTERNAL, processorReference });
    const report = await importText(system, 'adyen', csvOf([adyenRow('Settled', processorReference, 600)]));
    expect((await resolve(id)).status).toBe(200);
    await withdraw(system, report);
    await sweep();
    expect([(await resolve(id)).body.field, await read(id)]).toMatchObject([
      'fraud',
      { status: 'held', underReview: true },
    ]);
    expect((await resolve(id, { fraud: false })).status).toBe(200);
    expect((await read(id)).underReview).toBe(false);
    expect((await resolve(id, { fraud: true })).body.code).toBe('already_resolved');
  });

  test('an automatic capture waits, alerts, and lets its hold lapse', async () => {
    const { id } = await flagged({ autoCapture: '1s', expiresIn: '3s' });
    expect(await system.handle(id).result()).toMatchObject({ status: 'expired', captured: '0.00' });
    expect((await resolve(id)).status).toBe(200);
    expect((await system.get(`/authorizations/${id}/risk`)).label).toBeNull();
    expect([await system.alerts(id), (await read(id)).status]).toEqual([['review_lapsing'], 'expired']);
  });

  test('the sweep warns of a lapse, escalates, and finishes a resolution that was cut short', async () => {
    const [soon, far, cut] = [
      await flagged({ autoCapture: '1s', expiresIn: '5h' }),
      await flagged(),
      await flagged({ autoCapture: '1s' }),
    ];
    await system.rows`update holdbook.anomalies set created_at = now() - interval '121 minutes' where authorization_id = ${far.id}`;
    const anomaly = await findAnomaly(system.database, (await anomalyOf(cut.id)).id);
    await resolveAnomaly(
      system.database,
      system.settings.risk,
      anomaly,
      { status: 'false_positive', note: 'Seen.' },
      NOBODY,
    );
    expect(await system.alerts(soon.id)).toEqual([]);
    await sweep();
    await sweep();
    expect([await system.alerts(soon.id), await system.alerts(far.id)]).toEqual([
      ['review_lapsing'],
      ['unresolved_anomaly'],
    ]);
    expect(await system.handle(cut.id).result()).toMatchObject({ status: 'captured' });
    expect(await read(soon.id)).toMatchObject({ status: 'held', underReview: true });
    expect((await system.handle(soon.id).describe()).historyLength).toBeLessThan(40);
  });

  test('a hold that is cleared after its deadline expires, and one that was extended keeps its new time', async () => {
    const late = await system.hold({ amount: '600', customer: await regular(system), autoCapture: '1s' });
    await system.lapse(late);
    await resolve(late, { fraud: false });
    expect(await system.read(late)).toMatchObject({ status: 'expired', captured: '0.00' });

    const { id } = await flagged({ autoCapture: 'deadline' });
    const { expiresAt } = (await post(`/authorizations/${id}/extend`, { expiresIn: '9d' })).body;
    await resolve(id, { fraud: false });
    expect(Date.parse(expiresAt) - Date.parse((await read(id)).captureAt)).toBe(3_600_000);
  });

  test('a small hold that is raised far is reviewed', async () => {
    const id = await system.hold({ amount: '12.34', customer: await regular(system) });
    expect((await system.send(id, 'increment', { total: '600' })).authorization).toMatchObject({
      held: '600.00',
      underReview: true,
    });
    expect((await system.send(id, 'capture')).code).toBe('under_review');
  });

  test('a hold that was never flagged can be marked as fraud, and unmarked', async () => {
    const id = await system.hold({ customer: unique(), autoCapture: '2h' });
    const { captureAt } = await read(id);
    await Promise.all([label(id, true), label(id, true)]);
    expect((await capture(id)).body).toMatchObject({ code: 'under_review', authorization: { captureAt: null } });
    expect((await label(id, false)).body.label).toMatchObject({ fraud: false, mark: { note: 'Asked the holder.' } });
    expect(await read(id)).toMatchObject({ underReview: false, captureAt });
    const events = (await system.get('/events?type=label.changed&limit=1000')).data;
    expect(events.filter(({ data }) => data.authorizationId === id).map(({ data }) => data.fraud)).toEqual([
      true,
      false,
    ]);
    expect((await label('nothing', true)).status).toBe(404);
  });

  test('a sale that is marked while its capture is being declined stays declined when it is unmarked', async () => {
    const [id, sandbox] = [unique(), system.gateways.get('sandbox')];
    const sale = { ...CARD, customer: unique(), autoCapture: 'now' };
    const perform = sandbox.perform.bind(sandbox);
    const slow = vi.spyOn(sandbox, 'perform').mockImplementation(async (authorization, intent, first) => {
      if (intent.action.type !== 'capture') return perform(authorization, intent, first);
      await label(id, true);
      return { kind: 'declined', reason: 'do_not_honor' };
    });
    const answer = await system.send(id, 'authorize', sale).finally(() => slow.mockRestore());
    expect(answer).toMatchObject({ code: 'declined', authorization: { underReview: true } });
    await label(id, false);
    expect(await system.read(id)).toMatchObject({ status: 'held', captureAt: null, underReview: false });
  });

  test('a raise that is declined leaves its hold free', async () => {
    const id = await system.hold({
      amount: '12.34',
      customer: await regular(system),
      paymentMethod: 'card_no_increment',
    });
    expect(await system.send(id, 'increment', { total: '600' })).toMatchObject({
      code: 'declined',
      authorization: { underReview: false },
    });
    expect((await system.send(id, 'capture')).ok).toBe(true);
  });

  test('a large sale is held however often it is tried, and clearing one try releases no other', async () => {
    const { id, body } = await flagged({ autoCapture: 'now' });
    const others = [unique(), unique(), unique(), unique()];
    for (const other of others)
      expect((await post('/authorizations', { ...body, id: other })).body.code).toBe('under_review');
    await resolve(id, { status: 'false_positive' });
    await system.handle(id).result();
    expect(await Promise.all([id, ...others].map(async (each) => (await read(each)).captured))).toEqual([
      '600.00',
      ...Array(4).fill('0.00'),
    ]);
  });

  test('a late retry of a label does not undo a newer mark of fraud', async () => {
    const { id } = await flagged({ autoCapture: 'now' });
    const clear = (key, note = 'Fine.') =>
      post(`/authorizations/${id}/label`, { fraud: false, note }, key && { 'idempotency-key': key });
    await clear('first');
    await resolve(id, { fraud: true });
    const again = await clear('first');
    expect([again.headers.get('idempotent-replayed'), again.body.label.fraud]).toEqual(['true', true]);
    expect([(await clear()).body.field, (await clear('first', 'Other.')).body.code]).toEqual(['key', 'key_reused']);
    expect(await read(id)).toMatchObject({ underReview: true, captured: '0.00' });
    await clear('second');
    expect(await system.handle(id).result()).toMatchObject({ captured: '600.00' });
  });

  test('the sweep holds back the rest of a hold whose first part was charged back as fraud', async () => {
    const id = await system.hold({ customer: unique(), autoCapture: '2h' });
    await system.send(id, 'capture', { key: 'part', amount: '10', final: false });
    await system.send(id, 'dispute', { id: unique(), status: 'open', reason: 'fraudulent' });
    await sweep();
    expect(await read(id)).toMatchObject({ held: '90.00', underReview: true, captureAt: null });
  });

  test.each([
    ['open', (id) => resolve(id, { status: 'false_positive' })],
    ['inquiry', (id) => resolve(id, { status: 'false_positive' })],
    ['inquiry', (id) => label(id, false)],
  ])(
    'a dispute that was %s when an operator saw no fraud labels its payment once it is lost (%#)',
    async (status, clear) => {
      const { id } = await flagged({ ...EXTERNAL, processorReference: unique(), autoCapture: 'now', expiresIn: '10m' });
      const dispute = { id: unique(), reason: 'fraudulent' };
      await system.send(id, 'dispute', { ...dispute, status });
      expect((await clear(id)).status).toBe(200);
      await system.send(id, 'dispute', { ...dispute, status: 'lost' });
      await learnChargebacks(system.database, system.settings.risk);
      expect([(await system.get(`/authorizations/${id}/risk`)).label.fraud, await system.alerts(id)]).toEqual([
        true,
        ['dispute_opened'],
      ]);
    },
  );

  test('a capture that has happened elsewhere is booked, with an alert', async () => {
    const { id, answer } = await flagged({ ...EXTERNAL, processorReference: unique() });
    expect(answer.body.underReview).toBe(true);
    expect((await capture(id)).body).toMatchObject({ captured: '600.00' });
    expect(await system.alerts(id)).toEqual(['captured_under_review']);
  });

  test("a label follows the later of chargeback and mark, and the merchant's count follows the label", async () => {
    const [merchant, reference] = [unique(), unique()];
    const id = await system.hold({
      ...EXTERNAL,
      processorReference: unique(),
      customer: unique(),
      autoCapture: 'now',
      context: { merchant },
    });
    const dispute = (status) => system.send(id, 'dispute', { id: reference, status, reason: 'fraudulent' });
    const steps = [
      [() => dispute('inquiry'), undefined],
      [() => dispute('open'), true],
      [() => label(id, false), false],
      [() => label(id, true, 'It was after all.'), true],
      [() => dispute('won'), true],
      [() => label(id, false, 'Wrong.'), false],
    ];
    for (const [step, fraud] of steps) {
      await step();
      await Promise.all([1, 2].map(() => learnChargebacks(system.database, system.settings.risk)));
      const [{ frauds }] =
        await system.rows`select coalesce(profile #> '{trail,frauds}', '[]') as frauds from holdbook.risk_profiles where account like ${`%${merchant}`}`;
      expect([(await system.get(`/authorizations/${id}/risk`)).label?.fraud, frauds.map(([, count]) => count)]).toEqual(
        [fraud, fraud ? [1] : []],
      );
    }
  });
});

describe('in block mode', () => {
  const books = useBooks({ ...SETTINGS, risk: { mode: 'block' } });

  test('a huge amount is critical however often it is tried, until an operator finds it ordinary', async () => {
    const customer = await regular(books, 20);
    const pay = async () =>
      (await books.send(unique(), 'authorize', { ...CARD, customer, amount: '250.01' })).authorization.declineReason;
    for (let attempt = 0; attempt < 6; attempt++) expect(await pay()).toBe('risk_blocked');
    const [{ id }] =
      await books.rows`select id from holdbook.anomalies where kind = 'amount' and severity = 'critical'`;
    await resolveAnomaly(
      books.database,
      books.settings.risk,
      await findAnomaly(books.database, id),
      { status: 'false_positive', note: 'A sofa.' },
      NOBODY,
    );
    expect(await pay()).toBeNull();
  });

  test('payments that are told together, but were made months apart, are no burst', async () => {
    const customer = await regular(books, 30);
    for (const days of [120, 12]) {
      const effectiveAt = new Date(Date.now() - days * 86_400_000).toISOString();
      await books.hold({ ...EXTERNAL, processorReference: unique(), customer, amount: '70.01', effectiveAt });
    }
    const found =
      await books.rows`select count from holdbook.anomalies where kind = 'amount' and account = ${`customer:${customer}:USD`}`;
    expect(found).toEqual([{ count: 1 }, { count: 1 }]);
  });

  test('only a chargeback for fraud is a label, and only while it is not won', async () => {
    const reasons = {
      fraudulent: true,
      'Other Fraud - Card Absent Environment': true,
      UNAUTHORISED: true,
      '4837': true,
      '10.4 Card absent': true,
      product_not_received: false,
      'non-fraud': false,
      '13.1': false,
      '48370': false,
    };
    for (const reason of Object.keys(reasons)) {
      await books.send(reason, 'authorize', { ...CARD, customer: unique(), autoCapture: 'now' });
      expect(await books.send(reason, 'dispute', { id: unique(), status: 'open', reason })).toMatchObject({ ok: true });
    }
    const labelled = async () => {
      await learnChargebacks(books.database, books.settings.risk);
      const ids = (await books.rows`select authorization_id as id from holdbook.risk_labels where fraud`).map(
        ({ id }) => id,
      );
      return Object.fromEntries(Object.keys(reasons).map((reason) => [reason, ids.includes(reason)]));
    };
    expect(await labelled()).toEqual(reasons);
    const [{ id }] = await books.rows`select processor_reference as id from holdbook.disputes where reason = '4837'`;
    await books.send('4837', 'dispute', { id, status: 'won' });
    expect(await labelled()).toEqual({ ...reasons, 4837: false });
  });
});
