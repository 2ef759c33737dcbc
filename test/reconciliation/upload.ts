import { unique } from '../support/books.js';
import { csvOf } from '../support/reports.js';

/** Payments and reports of the processor `adyen`, on a running system. */
export function uploadsTo(system) {
  const upload = (rows, query = 'processor=adyen') =>
    system.http('POST', `/reconciliations?${query}`, csvOf(rows), { 'content-type': 'text/csv' });
  const withdraw = (id, body = { note: 'The wrong file.' }) =>
    system.http('POST', `/reconciliations/${id}/withdraw`, body);
  const state = async () => [
    await system.rows`select code, balance_minor from holdbook.accounts where balance_minor <> 0 order by code`,
    await system.rows`select id from holdbook.exceptions where status = 'open' order by id`,
  ];
  async function payment(capture = true) {
    const id = unique();
    await system.send(id, 'authorize', { amount: '100', currency: 'USD', processor: 'adyen', processorReference: id });
    if (capture) await system.send(id, 'capture');
    return id;
  }

  return { upload, withdraw, state, payment };
}

export const allBalances = (books) =>
  books.rows`select code, balance_minor from holdbook.accounts where not memo and balance_minor <> 0 order by code`;
