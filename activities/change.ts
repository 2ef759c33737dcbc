// Between the rules and the posting path.
import { contextOf, type Change, type Context, type Draft, type Rules } from '../domain/payment/change.js';
import type { Settings } from '../domain/settings.js';
import { kindNamed } from '../processors/index.js';
import { newId } from '../store/id.js';
import type { Plan } from '../store/posting/posting.js';

export function rulesOf(settings: Settings): Rules {
  return { settings, kindNamed, newId };
}

type Occasion = Parameters<typeof contextOf> extends [Rules, ...infer Rest] ? Rest : never;

export function contextFor(settings: Settings, ...occasion: Occasion): Context {
  return contextOf(rulesOf(settings), ...occasion);
}

export function planOf<Result>(draft: Draft | Change, result: Result): Plan<Result> {
  const { context, ...writing } = draft;
  return { ...writing, result, actor: context.actor };
}
