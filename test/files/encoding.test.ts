// A report's text comes out the same in every usual encoding, wherever its first accented letter is.
import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import { read, text } from '../support/files.js';

const [HEADER] = text('stripe').split('\n');
const fee = (number, description) => `txn_${number},2026-03-19 00:00:00,usd,-1.25,0.00,-1.25,fee,,,,${description}`;
const descriptionsOf = async (bytes) => (await read(bytes)).map(({ description }) => description);

const ENCODINGS = [
  ['utf-8', false],
  ['utf-8', true],
  ['windows-1252', false],
  ...['utf-16le', 'utf-16be', 'utf-32le', 'utf-32be'].flatMap((name) => [
    [name, false],
    [name, true],
  ]),
];

test.each(ENCODINGS)('%s (marked: %s) is known by one letter, early or late', async (encoding, addBOM) => {
  for (const plainRows of [0, 1500]) {
    const descriptions = [...Array(plainRows).fill('Fee'), 'Gebühr', '5 €'];
    const saved = iconv.encode([HEADER, ...descriptions.map((each, at) => fee(at, each))].join('\n'), encoding, {
      addBOM,
    });
    expect(await descriptionsOf(saved)).toEqual(descriptions);
  }
});

test('a letter whose bytes lie on both sides of a chunk is read whole', async () => {
  const rowsWith = (padding) => [HEADER, fee(1, padding), fee(2, 'é')].join('\n');
  const saved = Buffer.from(rowsWith('x'.repeat(32_769 - Buffer.byteLength(rowsWith('')))));
  expect([saved[32_767], (await descriptionsOf(saved)).at(-1)]).toEqual([0xc3, 'é']);
});

test.each(['windows-1250', 'windows-1251', 'shift_jis'])('%s garbles only descriptions', async (encoding) => {
  const descriptions = ['Žluťoučký', 'Заказ', '注文', 'Fee'];
  const lines = await read(
    iconv.encode([HEADER, ...descriptions.map((each, at) => fee(at, each))].join('\n'), encoding),
  );
  expect(lines.map(({ transactionId, net }) => `${transactionId} ${net}`)).toEqual(
    [0, 1, 2, 3].map((at) => `txn_${at} -1.25`),
  );
});

test('Windows-1252 is not taken for UTF-8 because most of its letters happen to fit', async () => {
  const descriptions = [...Array(30).fill('CAFÉ\u00a0A'), 'Gebühr'];
  const saved = iconv.encode([HEADER, ...descriptions.map((each, at) => fee(at, each))].join('\n'), 'windows-1252');
  expect(await descriptionsOf(saved)).toEqual(descriptions);
});
