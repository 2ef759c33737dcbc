// Requests as plain data, which a fixture can save and any installation can be asked.
import { readFileSync } from 'node:fs';
import { CARD } from '../support/books.js';

export const post = (path, body = {}, key = undefined) => ({ http: `POST /v1${path}`, body, key });
export const get = (path) => ({ http: `GET /v1${path}` });
export const hold = (id, more = {}) => post('/authorizations', { ...CARD, id, customer: id, ...more });
export const on = (id, path, body, key) => post(`/authorizations/${id}/${path}`, body, key);
export const external = (id, processor, amount, currency, processorReference) =>
  hold(id, { processor, amount, currency, processorReference, paymentMethod: undefined });
export const transfer = (from, to, amount, more = {}) => ({
  entries: [
    { account: from, debit: amount },
    { account: to, credit: amount },
  ],
  ...more,
});
export const job = (...args) => ({ cli: ['run', ...args, '--json'], varies: true });
export const upload = (processor, lines) =>
  post(`/reconciliations?processor=${processor}&name=report.csv`, lines.join('\n'));
export const sample = (name) => readFileSync(`test/samples/${name}.csv`, 'utf8').trim().split('\n');
export const daysAgo = (days) => new Date(Date.now() - days * 86_400_000).toISOString();
