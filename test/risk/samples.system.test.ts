// The backtest on large public files.
import { readFileSync } from 'node:fs';
import { gunzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { describeWithSamples, sample } from '../support/samples.js';
import { backtestFiles, measure } from './files.js';

const csv = (lines, header) => [header, ...lines].join('\n');

describeWithSamples("other people's payments", () => {
  const linesOf = (name) =>
    gunzipSync(readFileSync(sample(`risk/${name}.csv.gz`)))
      .toString()
      .trim()
      .split('\n');

  test("Sparkov's last three months, with its labels and without", async () => {
    const [header, ...lines] = linesOf('sparkov-2019');
    const cut = lines.findIndex((line) => parseInt(line) >= Date.UTC(2019, 9, 1) / 1000);
    const labels = lines.slice(cut).map((line) => Number(line.split(',')[4]));
    const [labelled, blind] = await Promise.all(
      [lines, lines.map((line) => line.replace(/[01],$/, ','))].map(async (some) =>
        measure((await backtestFiles(csv(some.slice(0, cut), header), csv(some.slice(cut), header))).scores, labels),
      ),
    );
    expect(labelled.averagePrecision).toBeGreaterThanOrEqual(0.93);
    expect(labelled.recall).toBeGreaterThanOrEqual(0.85);
    expect(blind.averagePrecision).toBeGreaterThanOrEqual(0.5);
  }, 400_000);

  test.each(['online-retail', 'birmingham-cards'])(
    'at most 0.5%% of the second half of %s is flagged',
    async (name) => {
      const [header, ...lines] = linesOf(name);
      const half = lines.length >> 1;
      const { stdout } = await backtestFiles(
        csv(lines.slice(0, half), header),
        csv(lines.slice(half), header),
        '--json',
      );
      const { model, rules } = JSON.parse(stdout);
      expect(model.kind).toBe('usual');
      expect(model.flaggedShare + rules.flaggedShare).toBeLessThanOrEqual(0.005);
    },
  );
});
