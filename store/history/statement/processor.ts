// The statements that have a row for each processor.
import { sql } from 'slonik';
import { average, percentage, tabulate } from '../../../domain/history/statement.js';
import { codes, systemAccount } from '../../../domain/ledger/account.js';
import { readDay } from '../../calendar.js';
import type { Connection } from '../../database.js';
import { readLateAndPayouts } from '../../reconciliation/settlement.js';
import { balancesAt } from '../balance.js';
import type { Sum } from '../sum/index.js';
import { readAwaited, readAwaitedByDay, readReported } from '../sum/processor.js';
import { ownUnder, periodOf, pick, readFlows, type Scope, type Table } from './scope.js';

const PROCESSOR_ACCOUNTS = sql.fragment`(${ownUnder('receivable')} or ${ownUnder('expense:fees')})`;

/** By `<processor>:<CCY>`. */
async function readInTransit(connection: Connection): Promise<Map<string, bigint>> {
  const transit = new Map<string, bigint>();
  for (const { detail, amountMinor } of [...(await readAwaited(connection)), ...(await readLateAndPayouts(connection))])
    transit.set(detail, (transit.get(detail) ?? 0n) + amountMinor);
  return transit;
}

type ByKind<Figure = bigint> = (...kinds: string[]) => Figure;

interface ProcessorFigures {
  /** `<processor>:<CCY>` */
  pair: string;
  /** What both reports start with. */
  head: { processor: string; currency: string; captured: bigint };
  counts: { captureCount: number; refundCount: number; averagePayment: bigint | null };
  /** The period's movement on its receivable, and on its fees, by kind of journal. */
  owed: ByKind;
  charged: ByKind;
  journals: ByKind<number>;
  receivable: bigint;
  lines: Sum[];
}
const OF_CAPTURES = ['capture', 'capture_failure', 'capture_reversal', 'restatement'];

async function readProcessors(scope: Scope): Promise<ProcessorFigures[]> {
  const { connection, zone, from, at: to } = scope;
  const [flows, reported] = [await readFlows(scope, PROCESSOR_ACCOUNTS), await readReported(connection, { from, to })];
  const accounts = await balancesAt(connection, zone, PROCESSOR_ACCOUNTS, {});
  return [...new Set(accounts.map(({ code, currency }) => `${systemAccount(code)?.processor ?? ''}:${currency}`))]
    .sort()
    .map((pair) => {
      const [processor = '', currency = ''] = pair.split(':');
      const [receivable, fees] = [codes.receivable(processor, currency), codes.fees(processor, currency)];
      const [owed, charged] = [flows.amount.bind(null, receivable), flows.amount.bind(null, fees)];
      const journals: ByKind<number> = (...kinds) =>
        Number(flows.count(receivable, ...kinds) + flows.count(fees, ...kinds));
      const captured = owed(...OF_CAPTURES) + charged(...OF_CAPTURES);
      const captureCount = journals('capture', 'restatement') - journals('capture_failure', 'capture_reversal');
      const refundCount = journals('refund') - journals('refund_failure', 'refund_reversal');
      return {
        pair,
        head: { processor, currency, captured },
        counts: { captureCount, refundCount, averagePayment: average(captured, captureCount) },
        owed,
        charged,
        journals,
        receivable: accounts.find(({ code }) => code === receivable)?.balanceMinor ?? 0n,
        lines: reported.filter(({ detail }) => detail === pair),
      };
    });
}

const COUNTS = ['captureCount', 'refundCount'];

export async function fees(scope: Scope): Promise<Table> {
  const [amounts, parts] = [
    ['captured', 'captureFees', 'disputeFees', 'otherFees', 'fees'],
    ['interchange', 'scheme', 'markup', 'commission'],
  ];
  const rows = (await readProcessors(scope)).map(({ head, counts, charged, lines }) => {
    const [captureFees, disputeFees, all] = [
      charged(...OF_CAPTURES),
      charged('chargeback', 'chargeback_reversal'),
      charged(),
    ];
    return {
      ...head,
      captureFees,
      disputeFees,
      otherFees: all - captureFees - disputeFees,
      fees: all,
      effectiveRate: percentage(all, head.captured),
      ...Object.fromEntries(parts.map((part) => [part, pick(lines, 'amountMinor', [part])])),
      ...counts,
    };
  });
  const columns = ['processor', 'currency', ...amounts, 'effectiveRate', ...parts, ...COUNTS, 'averagePayment'];
  return { parameters: periodOf(scope), ...tabulate(columns, rows, [...amounts, ...parts, ...COUNTS]) };
}

export async function settlement(given: Scope): Promise<Table> {
  const today = await readDay(given.connection, given.zone);
  const scope = (given.from ?? given.at) ? given : { ...given, from: today.first, at: today.last };
  const [transit, ever] = [await readInTransit(scope.connection), await readReported(scope.connection)];
  const rows = (await readProcessors(scope)).map(
    ({ pair, head, counts, owed, charged, journals, receivable, lines }) => {
      const inTransit = transit.get(pair) ?? 0n;
      const processorBalance = ever.find(({ detail, kind }) => detail === pair && kind === 'net')?.amountMinor ?? 0n;
      return {
        ...head,
        settled: pick(lines, 'amountMinor', ['settled']),
        fees: charged(),
        paidOut: -owed('payout', 'payout_reversal'),
        receivable,
        inTransit,
        processorBalance,
        difference: receivable - inTransit - processorBalance,
        ...counts,
        settledCount: Number(pick(lines, 'count', ['charges'])),
        payoutCount: journals('payout') - journals('payout_reversal'),
      };
    },
  );
  const summed = [
    ...['captured', 'settled', 'fees', 'paidOut', 'receivable', 'inTransit', 'processorBalance', 'difference'],
    ...[...COUNTS, 'settledCount', 'payoutCount'],
  ];
  return {
    parameters: periodOf(scope),
    ...tabulate(['processor', 'currency', ...summed, 'averagePayment'], rows, summed),
  };
}

export async function awaited(scope: Scope): Promise<Table> {
  const { connection, zone, from, at: to } = scope;
  const rows = (await readAwaitedByDay(connection, zone, { from, to })).map(({ detail, date, count, amountMinor }) => {
    const [processor = '', currency = ''] = detail.split(':');
    return { processor, currency, date, count: Number(count), net: amountMinor };
  });
  return {
    parameters: periodOf(scope),
    ...tabulate(['processor', 'currency', 'date', 'count', 'net'], rows, ['count', 'net']),
  };
}
