import { expect } from 'vitest';
import { CARD, unique } from './books.js';

/** Places sandbox holds on a running system, and reads their workflows' histories. */
export function holdsOn(system) {
  return {
    async held(input = {}) {
      const id = unique();
      expect(await system.holdbook.authorize({ ...CARD, ...input, id })).toMatchObject({ ok: true });
      return id;
    },
    history: async (id) => (await system.handle(id).fetchHistory()).events,
  };
}
