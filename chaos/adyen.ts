// An external processor with a true history of its own, and the people who upload its reports and sometimes wrong ones.
import { setTimeout as sleep } from 'node:timers/promises';
import type { Random } from '../domain/random.js';
import type { Movement } from './movement.js';
import type { Cluster } from './cluster.js';
import { fileOf, wrongLines } from './report.js';

export class Adyen {
  readonly movements: Movement[] = [];
  /** The payments that a wrong report has named. */
  readonly misreported = new Set<string>();
  readonly problems: string[] = [];
  uploads = 0;
  withdrawals = 0;
  /** How many of the movements are in true reports that have been acknowledged. */
  private reported = 0;
  private files = 0;

  constructor(
    private readonly cluster: Cluster,
    private readonly random: Random,
  ) {}

  move(type: Movement['type'], payment: string | null, part: string, gross: number, fee = 0): void {
    const id = `tx-${this.movements.length + 1}`;
    this.movements.push({ processor: 'adyen', id, type, payment, part, gross, fee, at: new Date().toISOString() });
  }

  /** Waits until all that has moved so far is in a report. */
  async untilReported(): Promise<void> {
    for (const { length } = this.movements; this.reported < length;) await sleep(50);
  }

  /** Repeats a request until it is done, for five minutes, and returns the report's id. */
  private async post(path: string, type: string, body: string, status: string): Promise<string | undefined> {
    let answer: { id?: string; status?: unknown } = {};
    for (const deadline = Date.now() + 300_000; Date.now() < deadline;) {
      // It has no timeout, since an upload that was given up could still be stored after its withdrawal.
      const response = await fetch(`${this.random.pick(this.cluster.apiUrls)}/v1/reconciliations${path}`, {
        method: 'POST',
        headers: { authorization: `Bearer ${this.cluster.service.key}`, 'content-type': type },
        body,
      }).catch(() => undefined);
      answer = (await response?.json().catch(() => undefined)) ?? {};
      if (answer.status === status) return answer.id;
      if (response && response.status < 500 && answer.status !== undefined) break;
      await sleep(400);
    }
    this.problems.push(`not ${status}: reconciliations${path} was told ${JSON.stringify(answer)}`);
    return undefined;
  }

  private async send(processor: string, file: string): Promise<string | undefined> {
    const id = await this.post(`?processor=${processor}`, 'text/csv', file, 'completed');
    if (id !== undefined) this.uploads += 1;
    return id;
  }

  /** What is new, and a little of what is not. Even the last one has no more, so that it cannot make up for a lost line. */
  private nextLines(): Movement[] {
    return this.movements.slice(Math.max(this.reported - this.random.integer(0, 10), 0));
  }

  /** The next true report, sometimes twice at once. */
  async upload(): Promise<void> {
    const part = `own-${this.movements.length}`;
    const balance = this.movements.reduce((total, { gross, fee }) => total + gross - fee, 0);
    if (this.random.chance(0.2)) this.move('fee', null, `fee-${part}`, -this.random.integer(50, 500));
    if (this.random.chance(0.4) && balance > 1000)
      this.move('payout', null, `payout-${part}`, -Math.round(balance / 2));
    const [{ length }, file] = [this.movements, fileOf(`report-${++this.files}`, this.nextLines())];
    if (length === 0) return;
    const ids = await Promise.all(
      Array.from({ length: this.random.chance(0.3) ? 2 : 1 }, () => this.send('adyen', file)),
    );
    if (new Set(ids).size > 1) this.problems.push(`imported twice: one file is ${ids.join(' and ')}`);
    this.reported = length;
  }

  /** One wrong report stands for a moment, while payments and true reports go on. */
  private async uploadWrongly(): Promise<void> {
    const name = `wrong-${++this.files}`;
    const misfiled = this.withdrawals % 3 === 1;
    const lines = misfiled ? this.nextLines() : wrongLines(name, this.nextLines(), this.random);
    if (lines.length === 0) return;
    if (!misfiled) for (const { payment } of lines) if (payment !== null) this.misreported.add(payment);
    const id = await this.send(misfiled ? 'silent' : 'adyen', fileOf(name, lines));
    if (id === undefined) return;
    await sleep(this.random.integer(0, 3000));
    if (await this.post(`/${id}/withdraw`, 'application/json', '{"note":"The wrong file."}', 'withdrawn'))
      this.withdrawals += 1;
    if (misfiled) await this.send('adyen', fileOf(name, lines));
  }

  async reportDuring(traffic: Promise<unknown>): Promise<void> {
    const ended = traffic.then(() => true);
    const repeat = async (work: () => Promise<void>, pause: number): Promise<void> => {
      while (!(await Promise.race([ended, sleep(pause, false)]))) await work();
    };
    await Promise.all([repeat(() => this.upload(), 1000), repeat(() => this.uploadWrongly(), 2000)]);
  }
}
