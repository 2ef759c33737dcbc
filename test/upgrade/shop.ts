// A shop that goes on selling while something is done to Holdbook. A `patient` one repeats a request that got no answer.
import { setTimeout as sleep } from 'node:timers/promises';
import { expect } from 'vitest';
import { CARD, eventually, unique } from '../support/books.js';
import { transfer } from './request.js';

/** Each sale is a hold of 100.00, a capture of 60.00, a refund of 5.00 and a journal of 1.00. */
export function openShop(installation, { patient = false } = {}) {
  const [name, failures, sold] = [unique('shop'), [], [0, 0, 0]];
  let open = true;

  async function post(path, body) {
    const request = { http: `POST /v1${path}`, body, key: unique() };
    for (;;) {
      const answer = await shop.installation.http(request).catch(String);
      if ([200, 201].includes(answer.status)) return;
      if (!patient || answer.status < 500) return void failures.push({ path, answer });
      await sleep(250);
    }
  }

  async function sell(till) {
    while (open && failures.length === 0) {
      const id = unique(name);
      await post('/authorizations', { ...CARD, id, customer: id, reference: name });
      await post(`/authorizations/${id}/capture`, { amount: '60' });
      await post(`/authorizations/${id}/refunds`, { amount: '5' });
      await post('/journals', transfer('bank:USD', 'fx:USD', '1', { reference: name }));
      sold[till]++;
    }
  }

  const shop = {
    installation,
    /** Waits until each till has made some sales from start to end. */
    async sellsOn() {
      const before = [...sold];
      await eventually(() => expect(failures.length > 0 || sold.every((n, till) => n >= before[till] + 3)).toBe(true));
      expect(failures).toEqual([]);
    },
    /** Stops, and compares the database with the shop's own tally. */
    async close(rows) {
      open = false;
      await Promise.all(tills);
      expect(failures).toEqual([]);
      const [booked] = await rows(
        `select count(*)::int as sales, sum(captured_minor)::int as captured, sum(refunded_minor)::int as refunded,
           (select count(*)::int from holdbook.journals where reference = $1 and authorization_id is null) as journals
         from holdbook.authorizations where reference = $1`,
        [name],
      );
      const sales = sold.reduce((sum, n) => sum + n);
      expect(booked).toEqual({ sales, captured: 6000 * sales, refunded: 500 * sales, journals: sales });
    },
  };
  const tills = sold.map((_, till) => sell(till));
  return shop;
}
