import { createHash } from 'node:crypto';
import { sql } from 'slonik';
import { z } from 'zod';
import { canonicalJson } from '../domain/input.js';
import { KEY_REUSED, type Refusal } from '../domain/refusal.js';
import type { Connection } from './database.js';

export interface AnswerKey {
  scope: string;
  key: string;
}

const storedAnswer = z.object({ scope: z.string(), key: z.string(), fingerprint: z.string(), outcome: z.unknown() });
export type StoredAnswer = z.infer<typeof storedAnswer>;

export function fingerprintOf(meaning: unknown): string {
  return createHash('sha256').update(canonicalJson(meaning)).digest('base64url').slice(0, 32);
}

export function answerId({ scope, key }: AnswerKey): string {
  return `${scope}\0${key}`;
}

export async function findAnswers(
  connection: Connection,
  keys: readonly AnswerKey[],
): Promise<readonly StoredAnswer[]> {
  if (keys.length === 0) return [];
  return connection.any(sql.type(storedAnswer)`
    select answer.* from json_to_recordset(${JSON.stringify(keys)}::json) as wanted (scope text, key text)
    cross join lateral (
      select scope, key, fingerprint, outcome from holdbook.answers where scope = wanted.scope and key = wanted.key limit 1
    ) as answer`);
}

/** The first outcome again if the request is the same, or else `key_reused`. */
export function replay<Outcome extends object>(
  stored: StoredAnswer,
  fingerprint: string,
): (Outcome & { replayed: true }) | Refusal {
  return stored.fingerprint === fingerprint ? { ...(stored.outcome as Outcome), replayed: true } : KEY_REUSED;
}
