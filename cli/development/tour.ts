// The demo's story. Every figure that it prints is read back from the servers and checked.
import { setTimeout as sleep } from 'node:timers/promises';
import { sql } from 'slonik';
import type { Backend } from '../../api/route.js';
import { ensureRunning } from '../../client/start.js';
import type { Statement } from '../../domain/history/statement.js';
import { viewAccount } from '../../domain/ledger/account.js';
import { isRefusal } from '../../domain/refusal.js';
import { KINDS } from '../../processors/index.js';
import { verify } from '../../store/history/check/index.js';
import { makeStatement } from '../../store/history/statement/index.js';
import { findAccount } from '../../store/ledger/account.js';
import { listExceptions } from '../../store/reconciliation/exception.js';
import { listReconciliations } from '../../store/reconciliation/reconciliation.js';
import { describeStatement } from '../output.js';
import { expectFields, flat } from './expectation.js';

export interface Stage extends Backend {
  say: (text: string) => void;
  startWorker: () => void;
  killWorker: () => Promise<void>;
}

const CARD = { currency: 'USD', customer: 'c-77', processor: 'sandbox', paymentMethod: 'card_ok' };
const PATIENT = { timeoutMilliseconds: 120_000 };

function expectThat(stage: Stage, actual: Record<string, unknown>, expected: object): void {
  stage.say(`   ✓ ${expectFields(actual, expected)}`);
}

async function expectBalances(stage: Stage, expected: Record<string, string>): Promise<void> {
  const actual: Record<string, unknown> = {};
  for (const code of Object.keys(expected)) {
    const account = await findAccount(stage.ledger.database, code);
    actual[code] = account && viewAccount(account).balance;
  }
  expectThat(stage, actual, expected);
}

async function everydayHolds(stage: Stage): Promise<void> {
  const { holdbook, say } = stage;
  say('\n1. A checkout holds 100.00 USD on a card.');
  expectThat(stage, flat(await holdbook.authorize({ ...CARD, id: 'chairs', amount: '100.00' }, PATIENT)), {
    status: 'held',
    held: '100.00',
  });
  await expectBalances(stage, { 'holding:sandbox:USD': '100.00' });

  say('\n2. It tries to capture 120.00, and then captures 60.00. The rest is released.');
  expectThat(stage, flat(await holdbook.capture('chairs', { amount: '120.00' }, PATIENT)), { answer: 'exceeds_hold' });
  const capture = { amount: '60.00', key: 'shipment-1' };
  expectThat(stage, flat(await holdbook.capture('chairs', capture, PATIENT)), {
    captured: '60.00',
    released: '40.00',
    fees: '2.04',
  });
  await expectBalances(stage, {
    'holding:sandbox:USD': '0.00',
    'revenue:sales:USD': '60.00',
    'receivable:sandbox:USD': '57.96',
  });

  say('\n3. The same capture arrives again, after its workflow has closed. It gets the first answer.');
  expectThat(stage, flat(await holdbook.capture('chairs', capture, PATIENT)), {
    answer: 'ok',
    replayed: true,
    captured: '60.00',
  });

  say('\n4. One card is declined, one hold is voided, and one is left to expire.');
  const declined = await holdbook.authorize(
    { ...CARD, id: 'lamp', amount: '25.00', paymentMethod: 'card_declined' },
    PATIENT,
  );
  expectThat(stage, flat(declined), { status: 'declined', declineReason: 'card_declined' });
  await holdbook.authorize({ ...CARD, id: 'rug', amount: '80.00' }, PATIENT);
  expectThat(stage, flat(await holdbook.void('rug', {}, PATIENT)), { status: 'voided', released: '80.00' });
  await holdbook.authorize({ ...CARD, id: 'vase', amount: '15.00', expiresIn: '1s' }, PATIENT);
  expectThat(stage, await holdbook.ended('vase'), { status: 'expired', released: '15.00' });
}

async function crashMidCapture(stage: Stage): Promise<void> {
  const {
    holdbook,
    say,
    ledger: { database },
  } = stage;
  const count = async (): Promise<Record<string, number>> => ({
    'captures at the processor': (
      await database.query(sql.unsafe`
      select from holdbook_sandbox.operations where type = 'capture'
        and payment = (select processor_reference from holdbook.authorizations where id = 'table')`)
    ).rowCount,
    'capture journals': (
      await database.query(
        sql.unsafe`select from holdbook.journals where authorization_id = 'table' and kind = 'capture'`,
      )
    ).rowCount,
  });

  say("\n5. The worker is killed with SIGKILL between the processor's capture and the ledger's posting.");
  await holdbook.authorize({ ...CARD, id: 'table', amount: '250.00' }, PATIENT);
  await database.transaction(async (connection) => {
    // This lock lets the worker commit its intent and call the processor, and then stops it short of the ledger.
    await connection.query(sql.unsafe`lock table holdbook.entries in share mode`);
    await holdbook.signal('table', 'capture');
    for (let tries = 0; tries < 1000 && (await count())['captures at the processor'] === 0; tries++) await sleep(20);
    await stage.killWorker();
  });
  expectThat(stage, await count(), { 'captures at the processor': 1, 'capture journals': 0 });

  say('   A new worker starts. Temporal hands it the step once the dead one has timed out, in about 10 seconds.');
  stage.startWorker();
  expectThat(stage, await holdbook.ended('table'), { status: 'captured', captured: '250.00' });
  expectThat(stage, await count(), { 'captures at the processor': 1, 'capture journals': 1 });
}

async function reconcile(stage: Stage): Promise<void> {
  const {
    holdbook,
    say,
    ledger: { database },
  } = stage;
  say("\n6. The books are reconciled with the processor's own report, which has one charge that Holdbook never saw.");
  await database.query(sql.unsafe`
    insert into holdbook_sandbox.operations (key, id, processor, payment, type, currency, amount_minor, gross_minor, fee_minor)
    values ('stray', 'sb_stray', 'sandbox', 'sb_elsewhere', 'capture', 'USD', 1200, 1200, 65)`);
  await (await ensureRunning(holdbook.temporal, 'reconcile', 'reconcile-for-the-tour')).result();
  const [run] = (await listReconciliations(database, { limit: 1 })).data;
  expectThat(stage, { ...run }, { lines: 3, matched: 2, exceptions: 1 });
  for (const { kind, message } of (await listExceptions(database, { limit: 10 })).data) say(`     ${kind}: ${message}`);
  await expectBalances(stage, { 'suspense:sandbox:USD': '-12.00' });
}

export async function tour(stage: Stage): Promise<Statement> {
  const {
    say,
    ledger: { database },
  } = stage;
  await everydayHolds(stage);
  await crashMidCapture(stage);

  await reconcile(stage);

  say('\n7. Every balance and hash is recomputed from the entries.');
  expectThat(stage, { faults: (await verify(database, KINDS)).findings.length }, { faults: 0 });
  say('\nEvery check passed. "holdbook dev" (npm start) runs the service for you to try.');
  const books = await makeStatement(database, 'UTC', 'trial-balance');
  if (isRefusal(books)) throw new Error(books.detail);
  say(`\nThe books:\n\n${describeStatement(books)}`);
  return books;
}
