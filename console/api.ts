// Talking to the API. The key lives in this tab's session storage, and nowhere else.
import { createContext } from 'preact';
import { useContext, useEffect, useState } from 'preact/hooks';
import type { Session } from '../domain/actor.js';

const STORED = 'holdbook.key';
export const readKey = (): string | null => sessionStorage.getItem(STORED);

export function setKey(key: string | null): void {
  if (key === null) sessionStorage.removeItem(STORED);
  else sessionStorage.setItem(STORED, key);
  dispatchEvent(new Event('keychange'));
}

export const SessionContext = createContext<Session>({
  name: '',
  role: 'auditor',
  timeZone: 'UTC',
  processors: [],
  wallets: [],
  workflowsUrl: null,
});

export class Problem extends Error {
  /** `status` is 0 when no answer came. */
  constructor(
    message: string,
    readonly status: number,
  ) {
    super(message);
  }

  /** The request, or an earlier attempt at it, may have gone through. */
  get unknown(): boolean {
    return [0, 401, 403, 408, 429].includes(this.status) || this.status >= 500;
  }
}

export const toProblem = (error: unknown): Problem =>
  error instanceof Problem ? error : new Problem('The API gave no answer.', 0);

export async function request(
  path: string,
  { headers, ...init }: Omit<RequestInit, 'headers'> & { headers?: object } = {},
): Promise<Response> {
  const response = await fetch(`v1${path}`, {
    ...init,
    headers: { authorization: `Bearer ${readKey() ?? ''}`, ...headers },
  });
  if (response.ok) return response;
  const { detail = `The API answered ${response.status}.` } = (await response.json().catch(() => ({}))) as {
    detail?: string;
  };
  if (response.status === 401 && path !== '/session') setKey(null);
  throw new Problem(detail, response.status);
}

export function sendJson(method: string, path: string, body: object, headers?: object): Promise<Response> {
  return request(path, {
    method,
    body: JSON.stringify(body),
    headers: { 'content-type': 'application/json', ...headers },
  });
}

export function post(path: string, body: object, key: string): Promise<Response> {
  return sendJson('POST', path, body, { 'idempotency-key': key });
}

/** Adds the parameters that have a value. */
export function withQuery(path: string, parameters: Record<string, string | number | null | undefined>): string {
  const query = new URLSearchParams(
    Object.entries(parameters).flatMap(([name, value]) => (value ? [[name, String(value)]] : [])),
  ).toString();
  return query === '' ? path : `${path}${path.includes('?') ? '&' : '?'}${query}`;
}

/** Tells every view on the page to read its data again. */
export function refreshAll(): void {
  dispatchEvent(new Event('refresh'));
}

export function useEvent(name: string): number {
  const [count, setCount] = useState(0);
  useEffect(() => {
    const listener = (): void => setCount((before) => before + 1);
    addEventListener(name, listener);
    return () => removeEventListener(name, listener);
  }, [name]);
  return count;
}

export interface Loading<Data> {
  data?: Data;
  problem?: Problem;
}

const TRIGGERS = { live: ['refresh', 'live'], 'on request': ['refresh'], once: [] };

/** Reads a route, by default again whenever the books change. */
export function useGet<Data>(path: string, when: keyof typeof TRIGGERS = 'live'): Loading<Data> {
  const [state, setState] = useState<Loading<Data> & { path?: string }>({});
  useEffect(() => {
    const reading = { wanted: true, busy: false, stale: false };
    async function read(): Promise<void> {
      reading.stale = reading.busy;
      if (reading.busy) return;
      reading.busy = true;
      const result = await request(path)
        .then(async (response) => ({ data: (await response.json()) as Data }))
        .catch((error: unknown) => ({ problem: toProblem(error) }));
      reading.busy = false;
      if (reading.wanted) setState({ ...result, path });
      if (reading.wanted && reading.stale) await read();
    }
    const listener = (): void => void read();
    const events = TRIGGERS[when];
    for (const name of events) addEventListener(name, listener);
    listener();
    return () => {
      reading.wanted = false;
      for (const name of events) removeEventListener(name, listener);
    };
  }, [path, when]);
  return state.path === path ? state : {};
}

export function useMayAct(): boolean {
  return useContext(SessionContext).role !== 'auditor';
}
