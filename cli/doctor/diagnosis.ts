import type { Diagnosis } from '../../processors/adapter.js';

export function judged(
  check: string,
  passes: boolean,
  good: string,
  bad: { status?: 'warning'; message: string; fix: string },
): Diagnosis {
  return passes ? { check, status: 'ok', message: good } : { check, status: 'problem', ...bad };
}

export function failed(check: string, error: unknown, fix: string): Diagnosis {
  return { check, status: 'problem', message: error instanceof Error ? error.message : String(error), fix };
}
