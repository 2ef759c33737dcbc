// The statements that have a row for each processor.
import { sql } from 'slonik';
import { percentage, tabulate } from '../../../domain/history/statement.js';
import { codes, systemAccount } from '../../../domain/ledger/account.js';
import { readDay } from '../../calendar.js';
import { readInTransit, readReported } from '../../reconciliation/settlement.js';
import { balancesAt } from '../balance.js';
import { ownUnder, periodOf, readFlows, type Scope, type Table } from './scope.js';

const PROCESSOR_ACCOUNTS = sql.fragment`(${ownUnder('receivable')} or ${ownUnder('expense:fees')})`;

interface ProcessorFigures {
  processor: string;
  currency: string;
  /** The period's movement on its receivable, and on its fees, by kind of journal. */
  owed: (...kinds: string[]) => bigint;
  charged: (...kinds: string[]) => bigint;
  captured: bigint;
  receivable: bigint;
  reported: Partial<Awaited<ReturnType<typeof readReported>>[number]>;
}
const OF_CAPTURES = ['capture', 'capture_failure', 'capture_reversal', 'restatement'];

async function readProcessors(scope: Scope): Promise<ProcessorFigures[]> {
  const { connection, zone, from, at } = scope;
  const [flow, reports] = [await readFlows(scope, PROCESSOR_ACCOUNTS), await readReported(connection, from, at)];
  const accounts = await balancesAt(connection, zone, PROCESSOR_ACCOUNTS, {});
  return [...new Set(accounts.map(({ code, currency }) => `${systemAccount(code)?.processor ?? ''}:${currency}`))]
    .sort()
    .map((pair) => {
      const [processor = '', currency = ''] = pair.split(':');
      const [owed, charged] = [
        flow.bind(null, codes.receivable(processor, currency)),
        flow.bind(null, codes.fees(processor, currency)),
      ];
      const receivable =
        accounts.find(({ code }) => code === codes.receivable(processor, currency))?.balanceMinor ?? 0n;
      const reported = reports.find((each) => each.processor === processor && each.currency === currency) ?? {};
      return {
        processor,
        currency,
        owed,
        charged,
        captured: owed(...OF_CAPTURES) + charged(...OF_CAPTURES),
        receivable,
        reported,
      };
    });
}

export async function fees(scope: Scope): Promise<Table> {
  const rows = (await readProcessors(scope)).map(({ processor, currency, charged, captured, reported }) => {
    const [captureFees, disputeFees, all] = [
      charged(...OF_CAPTURES),
      charged('chargeback', 'chargeback_reversal'),
      charged(),
    ];
    const { interchange = 0n, scheme = 0n, markup = 0n, commission = 0n } = reported;
    const amounts = { captured, captureFees, disputeFees, otherFees: all - captureFees - disputeFees, fees: all };
    return {
      processor,
      currency,
      ...amounts,
      effectiveRate: percentage(all, captured),
      interchange,
      scheme,
      markup,
      commission,
    };
  });
  const [amounts, parts] = [
    ['captured', 'captureFees', 'disputeFees', 'otherFees', 'fees'],
    ['interchange', 'scheme', 'markup', 'commission'],
  ];
  return {
    parameters: periodOf(scope),
    ...tabulate(['processor', 'currency', ...amounts, 'effectiveRate', ...parts], rows, [...amounts, ...parts]),
  };
}

export async function settlement(given: Scope): Promise<Table> {
  const today = await readDay(given.connection, given.zone);
  const scope = (given.from ?? given.at) ? given : { ...given, from: today.first, at: today.last };
  const transit = await readInTransit(scope.connection);
  const rows = (await readProcessors(scope)).map(
    ({ processor, currency, owed, charged, captured, receivable, reported }) => {
      const { settled = 0n, balance: processorBalance = 0n } = reported;
      const inTransit = transit.find((each) => each.processor === processor && each.currency === currency)?.net ?? 0n;
      const standing = {
        receivable,
        inTransit,
        processorBalance,
        difference: receivable - inTransit - processorBalance,
      };
      return {
        processor,
        currency,
        captured,
        settled,
        fees: charged(),
        paidOut: -owed('payout', 'payout_reversal'),
        ...standing,
      };
    },
  );
  const amounts = [
    'captured',
    'settled',
    'fees',
    'paidOut',
    'receivable',
    'inTransit',
    'processorBalance',
    'difference',
  ];
  return { parameters: periodOf(scope), ...tabulate(['processor', 'currency', ...amounts], rows, amounts) };
}
