// Random lines, written in a random layout by code that shares nothing with the reader, must be read back.
import { expect, test } from 'vitest';
import iconv from 'iconv-lite';
import { seeded } from '../../domain/random.js';
import { csv, open, workbook } from '../support/files.js';

const SEED = Number(process.env.SEED ?? 20_261_225);
const PLACES = { USD: 2, JPY: 0, KWD: 3 };
const SIGNS = {
  charge: 1,
  refund: -1,
  dispute: -1,
  dispute_reversal: 1,
  fee: -1,
  payout: -1,
  reserve: -1,
  refund_reversal: 1,
};
const ZONES = { UTC: 0, CEST: 120, PST: -480, 'GMT+05:30': 330, 'Asia/Tokyo': 540, Arizona: -420, Hawaii: -600 };

/** A whole number of some fraction, as a plain decimal. */
function decimal(count, places) {
  const digits = String(Math.abs(count)).padStart(places + 1, '0');
  return `${count < 0 ? '-' : ''}${places ? `${digits.slice(0, -places)}.${digits.slice(-places)}` : digits}`;
}

function layoutOf(random) {
  const { pick, chance } = random;
  const direction = pick(['sign', 'unsigned', 'column', 'pair']);
  return {
    direction,
    unit: pick(['major', 'minor', 'thousandths', 'millionths']),
    extra: pick([0, 0, 3]),
    fees: pick(['none', 'positive', 'negative', 'several', 'column']),
    net: chance(0.5),
    fixed: chance(0.4) ? pick(Object.keys(PLACES)) : undefined,
    time: pick(['iso', 'zoned', 'apart', 'option']),
    order: pick(['ymd', 'dmy', 'mdy']),
    mark: pick(['.', ',']),
    negative: pick([(text) => `-${text}`, (text) => `(${text})`, (text) => `${text}-`]),
    blank: pick([undefined, ...Object.keys(SIGNS)]),
    totals: chance(0.6),
    container: pick(['utf8', 'utf8', 'utf16', 'xlsx']),
    separator: pick([',', ';', '\t', '|']),
  };
}

/** Amounts are whole numbers of a minor unit's 10^-extra. */
function linesOf({ integer, pick, chance }, { fixed, extra, fees }) {
  return Array.from({ length: integer(1, 12) }, (_, index) => {
    const [kind, scale] = [pick(Object.keys(SIGNS)), 10 ** extra];
    const fee = () => (fees === 'none' || chance(0.3) ? 0 : integer(0, 40 * scale) * (kind === 'refund' ? -1 : 1));
    return {
      kind,
      reference: `ref ${index}${pick(['', ',', '"', ';x', 'é'])}`,
      currency: fixed ?? pick(Object.keys(PLACES)),
      gross: SIGNS[kind] * integer(100 * scale, pick([500, 5_000_000]) * scale),
      fees: fees === 'several' ? [fee(), fee()] : [fee()],
      at: Date.UTC(2026, 0, 1) + integer(0, 364 * 86_400) * 1000,
      zone: pick(Object.keys(ZONES)),
      failed: index > 0 && chance(0.15),
    };
  });
}

function rowOf(layout, { kind, reference, currency, gross, fees, at, zone, failed }) {
  const { direction, unit, extra, mark, order, time } = layout;
  function spell(count) {
    const places =
      extra + (unit === 'minor' ? 0 : PLACES[currency] - { major: 0, thousandths: 3, millionths: 6 }[unit]);
    const text = (places < 0 ? `${Math.abs(count)}${'0'.repeat(-places)}` : decimal(Math.abs(count), places)).replace(
      '.',
      mark,
    );
    return count < 0 ? layout.negative(text) : text;
  }
  const amount = (name, count) =>
    ({
      sign: { [name]: spell(count) },
      unsigned: { [name]: spell(Math.abs(count)) },
      column: { [name]: spell(Math.abs(count)), [`${name} way`]: count < 0 ? 'DR' : 'CR' },
      pair: { [`${name} in`]: count < 0 ? '' : spell(count), [`${name} out`]: count < 0 ? spell(-count) : '' },
    })[direction];
  const fee = fees.reduce((a, b) => a + b);
  const offset = { iso: 0, option: 540 }[time] ?? ZONES[zone];
  const [, y, m, d, clock] = /(\d+)-(\d+)-(\d+)T(.{8})/.exec(new Date(at + offset * 60_000).toISOString());
  const date = { ymd: `${y}/${m}/${d}`, dmy: `${d}/${m}/${y}`, mdy: `${Number(m)}/${Number(d)}/${y}` }[order];
  return {
    Art: kind === layout.blank ? '' : `T-${kind.toUpperCase()}`,
    Ref: reference,
    State: failed ? 'Failed' : 'Done',
    ...(!layout.fixed && { Ccy: currency }),
    ...amount('Gross', gross),
    ...(layout.net && amount('Net', gross - fee)),
    ...{
      positive: { Fee: spell(fee) },
      negative: { Fee: spell(-fee) },
      several: { Fee: spell(fees[0]), Levy: spell(fees[1] ?? 0) },
      column: { Fee: spell(Math.abs(fee)), 'Fee way': fee > 0 ? 'paid' : 'back' },
    }[layout.fees],
    ...{
      iso: { When: new Date(at).toISOString() },
      option: { When: `${date} ${clock}` },
      zoned: { When: `${date} ${clock}`, Zone: zone },
      apart: { When: date, Clock: clock, Zone: zone },
    }[time],
  };
}

function mappingOf({ direction, unit, extra, fees, net, fixed, time, order, mark, blank, totals }) {
  const amount = (name) =>
    ({ column: { column: name, direction: `${name} way` }, pair: { credit: `${name} in`, debit: `${name} out` } })[
      direction
    ] ?? name;
  const directed = { column: 'Fee', direction: 'Fee way', debits: 'paid', credits: 'back' };
  return {
    columns: {
      ...{ type: 'Art', reference: 'Ref', occurredAt: 'When', gross: amount('Gross') },
      ...{ currency: fixed ? undefined : 'Ccy', net: net ? amount('Net') : undefined },
      fee: { positive: 'Fee', negative: 'Fee', several: ['Fee', 'Levy'], column: directed }[fees],
      timeOfDay: time === 'apart' ? 'Clock' : undefined,
      timeZone: time === 'apart' || time === 'zoned' ? 'Zone' : undefined,
    },
    ...{ unit, round: extra > 0, currency: fixed, decimal: mark, timeZone: 'Asia/Tokyo' },
    dateOrder: order === 'ymd' ? undefined : order,
    feeSign: fees === 'negative' ? 'negative' : undefined,
    unsigned: direction === 'unsigned' || undefined,
    types: Object.fromEntries(Object.keys(SIGNS).map((kind) => [kind === blank ? '' : `t ${kind}`, kind])),
    rules: [
      { when: { '#1': 'End of*' }, skip: 'footer' },
      ...(totals ? [{ when: { Art: 'Sum' }, total: {} }] : []),
      { unless: { State: 'done' }, skip: 'failed' },
    ],
  };
}

const sumsOf = (lines, currency) => {
  const own = lines.filter((line) => line.currency === currency);
  const sum = (of) => own.reduce((total, line) => total + of(line), 0);
  return { gross: sum(({ gross }) => gross), fee: sum(({ fees }) => fees.reduce((a, b) => a + b)) };
};

function fileOf(random, layout, lines, offBy) {
  const done = lines.filter(({ failed }) => !failed);
  const totals = [...new Set(layout.totals ? done.map(({ currency }) => currency) : [])].map((currency) => {
    const { gross, fee } = sumsOf(done, currency);
    const signed = { ...layout, direction: layout.direction.replace('unsigned', 'sign') };
    return { ...rowOf(signed, { ...done[0], currency, gross: gross + offBy, fees: [fee] }), Art: 'Sum', When: '' };
  });
  const objects = [...lines.map((line) => rowOf(layout, line)), ...totals];
  const header = Object.keys(objects[0])
    .map((name) => [random.next(), name])
    .sort()
    .map(([, name]) => name);
  const rows = [
    ['A report'],
    [''],
    header,
    ...objects.map((row) => header.map((name) => row[name])),
    ['End of report'],
  ];
  if (layout.container === 'xlsx') return workbook(rows);
  return iconv.encode(csv(rows, layout.separator, random.pick(['\n', '\r\n'])), layout.container);
}

test('random lines in random mappings are read back', async () => {
  for (let run = 0; run < Number(process.env.RUNS ?? 250); run++) {
    const random = seeded(SEED + run);
    const layout = layoutOf(random);
    const lines = linesOf(random, layout);
    const done = lines.filter(({ failed }) => !failed);
    const scale = 10 ** layout.extra;
    const minor = (count) => Math.sign(count) * Math.round(Math.abs(count) / scale) + 0;
    const got = await open(await fileOf(random, layout, lines, 0), mappingOf(layout)).catch((error) => ({
      faults: [error.message],
    }));
    const about = { seed: SEED + run, layout };

    expect({ ...about, ...got, lines: got.lines?.filter(({ type }) => type !== 'Rounding') }).toMatchObject({
      ...about,
      faults: [],
      skipped: { footer: 1, ...(done.length < lines.length && { failed: lines.length - done.length }) },
      lines: done.map(({ kind, reference, currency, gross, fees, at }) => ({
        ...(kind === 'refund_reversal' ? { kind: 'refund', reversal: true } : { kind }),
        ...{ reference, currency, occurredAt: new Date(at).toISOString().replace('Z', '000Z') },
        gross: decimal(minor(gross), PLACES[currency]),
        net: decimal(minor(gross - fees.reduce((a, b) => a + b)), PLACES[currency]),
      })),
    });
    // With the line for the fractions, the totals are within half a minor unit of the true ones.
    for (const currency of Object.keys(PLACES)) {
      const { gross, fee } = sumsOf(done, currency);
      const read = (field) =>
        got.lines.reduce(
          (sum, line) => sum + (line.currency === currency ? Number(line[field].replace('.', '')) : 0),
          0,
        );
      const drift = Math.max(Math.abs(read('gross') * scale - gross), Math.abs(read('net') * scale - gross + fee));
      expect({ ...about, drifts: drift > scale / 2 }).toEqual({ ...about, drifts: false });
    }
    if (!layout.totals) continue;
    const { faults } = await open(await fileOf(random, layout, lines, scale), mappingOf(layout));
    expect({ ...about, fault: faults[0] }).toEqual({ ...about, fault: expect.stringMatching(/gives the total gross/) });
  }
}, 3_600_000);
