// A checkout service that repeats each command until it has a definite answer, and writes down every one that it gets.
import { setTimeout as sleep } from 'node:timers/promises';
import type { Answer, AuthorizeRequest } from '../client/index.js';
import type { Cluster } from './cluster.js';

export interface Command {
  authorization: string;
  type:
    | 'authorize'
    | 'capture'
    | 'void'
    | 'increment'
    | 'decrement'
    | 'extend'
    | 'abandon'
    | 'refund'
    | 'dispute'
    | 'journal';
  /** Also sent as the request id, which is how the checker finds the command's journals. */
  key: string;
  body: object;
  /** What it moves if it goes through, where the caller can know. */
  cents?: number | undefined;
  /** The kind of journal that it posts, or null for none, where its type does not say. */
  posts?: string | null;
  /** It tells of what has happened at an external processor, so it must not be refused. */
  happened?: boolean;
  /** `ok`, a refusal's code, or `signalled`. */
  answers: string[];
}

export type Transport = 'update' | 'http' | 'signal';

const INDEFINITE = ['outcome_pending', 'overloaded', 'unavailable', 'internal'];
const PATHS: Record<string, string> = { refund: 'refunds', dispute: 'disputes' };

async function overHttp(
  { service }: Cluster,
  url: string,
  { authorization: id, type, key, body }: Command,
): Promise<string> {
  const path =
    type === 'journal' ? 'journals' : `authorizations${type === 'authorize' ? '' : `/${id}/${PATHS[type] ?? type}`}`;
  const response = await fetch(`${url}/v1/${path}`, {
    method: 'POST',
    headers: {
      authorization: `Bearer ${service.key}`,
      'content-type': 'application/json',
      'idempotency-key': key,
      'x-request-id': key,
    },
    body: JSON.stringify(type === 'authorize' ? { ...body, id } : body),
    signal: AbortSignal.timeout(20_000),
  });
  const { code = 'internal' } = (await response.json()) as { code?: string };
  return response.ok ? 'ok' : code;
}

async function overTemporal(
  { service: { holdbook } }: Cluster,
  signal: boolean,
  { authorization: id, type, key, body }: Command,
): Promise<string> {
  const [options, request] = [{ caller: { requestId: key } }, { ...body, key } as never];
  let answer: Answer;
  if (type === 'journal') throw new Error('Journals go over HTTP.');
  if (type === 'authorize') answer = await holdbook.authorize({ ...body, id } as AuthorizeRequest, options);
  else if (type === 'dispute') answer = await holdbook.adjust(id, type, request, options);
  else if (type === 'refund' || type === 'abandon' || !signal) answer = await holdbook[type](id, request, options);
  else
    return (
      await holdbook.temporal.withDeadline(Date.now() + 10_000, () => holdbook.signal(id, type, request, options))
    ).ok
      ? 'signalled'
      : 'invalid';
  return answer.ok ? 'ok' : answer.code;
}

/** Gives up after five minutes, and the checker then lists the command as stuck. */
export async function send(
  cluster: Cluster,
  command: Command,
  transport: Transport,
  firstApi: number,
): Promise<string> {
  for (let [attempt, deadline] = [firstApi, Date.now() + 300_000]; Date.now() < deadline; attempt++) {
    const sending =
      transport === 'http' || command.type === 'journal'
        ? overHttp(cluster, cluster.apiUrls[attempt % 2] ?? '', command)
        : overTemporal(cluster, transport === 'signal', command);
    const answer = await sending.catch(() => 'unavailable');
    if (!INDEFINITE.includes(answer)) {
      command.answers.push(answer);
      return answer;
    }
    await sleep(400);
  }
  return 'stuck';
}
