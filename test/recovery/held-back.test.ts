// A hold that was not to be captured is not captured after a restore either.
import { expect, test } from 'vitest';
import { eventually } from '../support/books.js';
import {
  codesOf,
  done,
  funded,
  post,
  read,
  recover,
  resume,
  start,
  system,
  takeBackup,
  useRestores,
} from '../support/restore.js';

useRestores();

test('a hold that expired under review is not captured after all', async () => {
  await start({ settings: { risk: { mode: 'review' } } });
  const wallet = await funded('ana');
  await done('/authorizations', { ...wallet, id: 'stolen', autoCapture: '1h' });
  const restore = await takeBackup();
  await done('/authorizations/stolen/label', { fraud: true, note: 'The account was taken over.' });
  await system.rows`update holdbook.authorizations set expires_at = now()`;
  await system
    .handle('stolen')
    .signal('refresh')
    .catch(() => undefined);
  expect((await system.handle('stolen').result()).status).toBe('expired');
  await restore();
  await system.comeDue('stolen');
  expect((await recover('--confirm-all')).voided).toEqual(['stolen']);
  await resume();
  expect([(await read('stolen')).status, await system.balance(wallet.account)]).toEqual(['voided', '500.00']);
});

test('a lost hold that was under review, voided or expired is not captured when its caller repeats it', async () => {
  await start({ settings: { risk: { mode: 'review' } } });
  const wallet = await funded('ana');
  const restore = await takeBackup();
  const terms = { stolen: '1h', manual: null, voided: '1h', expired: '1h', ended: null, plain: '1h' };
  const holds = Object.entries(terms).map(([id, autoCapture]) => ['/authorizations', { ...wallet, id, autoCapture }]);
  for (const hold of holds) await done(...hold);
  const reviewed = ['stolen', 'manual', 'expired'];
  for (const id of reviewed) await done(`/authorizations/${id}/label`, { fraud: true, note: 'Taken over.' });
  for (const id of reviewed)
    await eventually(async () => expect((await system.handle(id).query('state')).underReview).toBe(true));
  for (const id of ['voided', 'ended']) await done(`/authorizations/${id}/void`);
  await system.rows`update holdbook.authorizations set expires_at = now() where id = 'expired'`;
  await system.handle('expired').signal('refresh');
  await Promise.all(['voided', 'ended', 'expired'].map((id) => system.handle(id).result()));
  await restore();
  await recover('--confirm-all');
  await resume();

  for (const hold of holds) await eventually(() => done(...hold));
  const suspended = ['expired', 'manual', 'stolen', 'voided'];
  expect((await system.get('/recovery')).holds.sort()).toEqual(suspended);
  const alerts = (await system.get('/alerts')).data.filter(({ kind }) => kind === 'holds_suspended');
  expect(alerts.map(({ authorizationId }) => authorizationId).sort()).toEqual(suspended);
  for (const id of ['stolen', 'voided', 'expired', 'plain']) await system.comeDue(id);
  expect((await system.cli('run', 'sweep')).status).toBe(0);
  await system
    .handle('plain')
    .signal('refresh')
    .catch(() => undefined);
  await eventually(async () => expect((await read('plain')).status).toBe('captured'));
  const capture = ['/authorizations/manual/capture', {}, 'shipped'];
  expect(await codesOf([capture, ['/authorizations/voided/void']])).toEqual(['under_review', 'ok']);
  expect(await system.balance('revenue:sales:USD')).toBe('40.00');
  await recover('--confirm-hold', 'manual');
  await done(...capture);
  expect(await system.balance('revenue:sales:USD')).toBe('80.00');
});

test('a lost sale that was under review gets that answer again, and is captured only once an admin confirms it', async () => {
  await start({ settings: { risk: { mode: 'review', velocity: { high: 2, critical: 50 } } } });
  const wallet = { ...(await funded('ana')), autoCapture: 'now' };
  const restore = await takeBackup();
  const sales = ['first', 'second', 'cleared', 'voided'].map((id) => ['/authorizations', { ...wallet, id }]);
  expect(await codesOf(sales)).toEqual(['ok', 'ok', 'under_review', 'under_review']);
  await eventually(async () => expect((await system.handle('cleared').query('state')).underReview).toBe(true));
  await done('/authorizations/voided/void');
  await system.handle('voided').result();
  await restore();
  await recover('--confirm-all');
  await resume();

  // Without the first two sales, the risk rules find nothing wrong with these.
  const [cleared, voided] = sales.slice(2);
  await eventually(() => system.get('/accounts'));
  expect(await codesOf([cleared, voided, cleared])).toEqual(Array(3).fill('under_review'));
  expect((await system.get('/anomalies?severity=high')).data).toEqual([]);
  await done('/authorizations/voided/void');
  expect((await post(...voided)).body).toMatchObject({ code: 'declined', authorization: { status: 'voided' } });
  expect(await system.balance(wallet.account)).toBe('460.00');
  await recover('--confirm-hold', 'cleared');
  await eventually(async () => expect((await done(...cleared)).status).toBe('captured'));
  expect(await system.balances(wallet.account, 'revenue:sales:USD')).toEqual(['460.00', '40.00']);
});
