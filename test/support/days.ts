// Business days in UTC, and whole cents, for tests that keep their own model of the books.
const today = Date.now();
export const dayOf = (daysAgo) => new Date(today - daysAgo * 86_400_000).toISOString().slice(0, 10);
export const noonOf = (daysAgo) => `${dayOf(daysAgo)}T12:00:00.000000Z`;
export const dollars = (cents) => (cents / 100).toFixed(2);
export const inCents = (amount) => Math.round(Number(amount ?? 0) * 100) + 0;
export const SEED = Number(process.env.SEED ?? 20_261_225);
