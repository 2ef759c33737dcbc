import { hash } from 'node:crypto';
import { sql } from 'slonik';
import { z } from 'zod';
import { canonicalJson } from '../../domain/input.js';
import { KEY_REUSED, type Refusal } from '../../domain/refusal.js';
import type { Connection } from '../database.js';

export interface AnswerKey {
  scope: string;
  key: string;
}

export const storedAnswer = z.object({
  scope: z.string(),
  key: z.string(),
  fingerprint: z.string(),
  outcome: z.unknown(),
});
export type StoredAnswer = z.infer<typeof storedAnswer>;

export function fingerprintOf(meaning: unknown): string {
  return hash('sha256', canonicalJson(meaning), 'base64url').slice(0, 32);
}

export function answerId({ scope, key }: AnswerKey): string {
  return `${scope}\0${key}`;
}

export function findAnswer(connection: Connection, { scope, key }: AnswerKey): Promise<StoredAnswer | null> {
  return connection.maybeOne(
    sql.type(storedAnswer)`select * from holdbook.answers where scope = ${scope} and key = ${key}`,
  );
}

/** The first outcome again if the request is the same, or else `key_reused`. */
export function replay<Outcome extends object>(
  stored: StoredAnswer,
  fingerprint: string,
): (Outcome & { replayed: true }) | Refusal {
  return stored.fingerprint === fingerprint ? { ...(stored.outcome as Outcome), replayed: true } : KEY_REUSED;
}
