// holdbook.json as people save it, and its schema.
import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { Ajv } from 'ajv';
import formats from 'ajv-formats';
import iconv from 'iconv-lite';
import { jsonSchema, readSettings } from '../cli/settings.js';
import { FORMATS } from '../processors/files/index.js';
import { settingsSchema } from '../processors/index.js';
import { dlocalMapping, save } from './support/files.js';
import { SETTINGS } from './upgrade/story/settings.js';

const read = (content) => readSettings(save(content, 'holdbook.json'), { withSandbox: false });
const PLAIN = `{
  "$schema": "./node_modules/holdbook/holdbook.schema.json",
  "processors": { "p": { "kind": "external", "report": { "types": { "Gebühr € // /*": "fee" } } } }
}`;

test.each([
  ['comments', `// Ours\n${PLAIN.replace('"processors"', '/* all of\nthem */ "processors"')} // end`],
  ['trailing commas', PLAIN.replaceAll(' }', ', }')],
  ['a byte-order mark and CRLF', `\uFEFF${PLAIN.replaceAll('\n', '\r\n')}`],
  ['UTF-16', iconv.encode(PLAIN, 'utf-16le', { addBOM: true })],
  ['UTF-16, big-endian and unmarked', iconv.encode(PLAIN, 'utf-16be')],
  ['Windows-1252', iconv.encode(PLAIN, 'windows-1252')],
])('it is read with %s', (_name, content) => {
  expect(read(content)).toEqual(settingsSchema.parse(JSON.parse(PLAIN)));
});

test.each([
  ['{\n "timeZone": "UTC"\n "captureMargin": "1h" }', 'line 3, column 2: a comma is missing'],
  ['{\n “timeZone”: "UTC" }', 'line 2, column 2: this is not JSON. Names and texts need straight double quotes'],
  ['{ "risk": {\n "geoipFile": "C:\\geo.mmdb" } }', 'line 2, column 15: a backslash in a text must be doubled'],
  ['{ "risk": {}', 'line 1, column 13: a "}" is missing'],
  ['{ "risk": {},\n "risk": {} }', 'line 2, column 2: "risk" is there twice'],
  ['', 'the file is empty'],
  [
    '{ "processors": {\n "p": { "kind": "external",\n "report": { "unit": "cents" } } } }',
    /report.unit.*See line 3, column 22/,
  ],
  ['{ "__proto__": { "timeZone": "UTC" } }', /no such field/],
])('%j is refused with its line and cause', (content, message) => {
  expect(() => read(content)).toThrow(message);
});

test('a refusal does not repeat the text, which may be a secret', () => {
  expect(() => read('{ "webhooks": [{ "url": https://example.com/s3cret }] }')).toThrow(
    /^(?!.*s3cret).*line 1, column 25/,
  );
});

test('holdbook.schema.json is current: `holdbook schema` prints it', () => {
  expect(JSON.parse(readFileSync('holdbook.schema.json', 'utf8'))).toEqual(jsonSchema());
});

test('the schema takes what Holdbook takes, and finds a misspelling', () => {
  const validate = formats(new Ajv()).compile(jsonSchema());
  const reporting = (report) => ({ processors: { p: { kind: 'external', report } } });
  const documented = readdirSync('docs')
    .flatMap((name) => [...readFileSync(`docs/${name}`, 'utf8').matchAll(/```json\n(\{[^`]*"processors"[^`]*)```/g)])
    .map(([, json]) => JSON.parse(json));
  const { stripe, ...processors } = SETTINGS.processors;
  const released = { ...SETTINGS, processors: { ...processors, stripe: { ...stripe, apiBase: 'http://127.0.0.1' } } };
  const good = [
    JSON.parse(PLAIN),
    released,
    ...documented,
    reporting(dlocalMapping()),
    ...FORMATS.map(({ mapping }) => reporting(mapping)),
  ];
  const bad = [
    { timezone: 'UTC' },
    reporting({ unit: 'cents' }),
    reporting({ columns: { type: 'T' } }),
    { processors: { p: { kind: 'adyen' } } },
  ];
  const verdicts = (settings) => [validate(settings), settingsSchema.safeParse(settings).success];
  expect([good.map(verdicts), bad.map(verdicts)]).toEqual([
    good.map(() => [true, true]),
    bad.map(() => [false, false]),
  ]);
});
