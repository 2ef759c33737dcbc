// What has been earned, and what is still to be.
import { sql } from 'slonik';
import { tabulate } from '../../../domain/history/statement.js';
import { codes } from '../../../domain/ledger/account.js';
import { sum } from '../../../domain/money.js';
import { readDay } from '../../calendar.js';
import { readMonthsToCome } from '../../revenue/deferral.js';
import { ownUnder, periodOf, readChanges, readFlows, type Scope, type Table } from './scope.js';

export async function revenue(scope: Scope): Promise<Table> {
  const changes = await readChanges(
    scope,
    sql.fragment`(type = 'revenue' or ${ownUnder('expense:chargebacks')} or ${ownUnder('holding')})`,
  );
  const rows = [...new Set(changes.map(({ currency }) => currency))].sort().map((currency) => {
    const theirs = changes.filter((account) => account.currency === currency);
    const changeOf = (code: string): bigint => theirs.find((account) => account.code === code)?.amountMinor ?? 0n;
    const [sales, refunds, chargebacks] = [
      changeOf(codes.sales(currency)),
      -changeOf(codes.refunds(currency)),
      changeOf(codes.chargebacks(currency)),
    ];
    const otherRevenue = sum(theirs.filter(({ system }) => !system).map(({ amountMinor }) => amountMinor));
    const held = sum(theirs.filter(({ type }) => type === 'liability').map(({ balanceMinor }) => balanceMinor));
    return {
      currency,
      sales,
      otherRevenue,
      refunds,
      chargebacks,
      net: sales + otherRevenue - refunds - chargebacks,
      held,
    };
  });
  return {
    parameters: periodOf(scope),
    ...tabulate(['currency', 'sales', 'otherRevenue', 'refunds', 'chargebacks', 'net', 'held'], rows, []),
  };
}

export async function deferredRevenue(scope: Scope): Promise<Table> {
  const { connection, zone, at, knownAt } = scope;
  const today = await readDay(connection, zone);
  const toCome = await readMonthsToCome(connection, today.date.slice(0, 7));
  // The schedule is today's, so it explains only today's balance.
  const isCurrent = [at, knownAt].every((moment) => moment === undefined || moment >= today.now);
  const months = isCurrent ? [...new Set(toCome.map(({ month }) => month))] : [];
  const flow = await readFlows(scope, ownUnder('deferred'));
  const rows = (await readChanges(scope, ownUnder('deferred'))).map(
    ({ code, currency, balanceMinor, amountMinor }) => ({
      currency,
      opening: balanceMinor - amountMinor,
      deferred: -flow.amount(code, 'deferral'),
      recognized: flow.amount(code, 'recognition'),
      refunded: flow.amount(code, 'deferral_refund'),
      chargedBack: flow.amount(code, 'deferral_chargeback'),
      closing: balanceMinor,
      ...Object.fromEntries(
        months.map((month) => [
          month,
          toCome.find((each) => each.currency === currency && each.month === month)?.amountMinor ?? 0n,
        ]),
      ),
    }),
  );
  const [unrecognizedSince = null] = toCome.flatMap(({ dueOn }) => (dueOn < today.date ? dueOn : [])).sort();
  const columns = ['currency', 'opening', 'deferred', 'recognized', 'refunded', 'chargedBack', 'closing', ...months];
  return { parameters: { ...periodOf(scope), unrecognizedSince }, ...tabulate(columns, rows, []) };
}
