// holdbook.json, as people save it: with comments and trailing commas, in any usual encoding.
import { readFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import iconv from 'iconv-lite';
import {
  findNodeAtLocation,
  getNodeValue,
  parseTree,
  printParseErrorCode,
  type Node,
  type ParseError,
} from 'jsonc-parser';
import { z } from 'zod';
import { parse, storable } from '../domain/input.js';
import { isRefusal } from '../domain/refusal.js';
import type { Settings } from '../domain/settings.js';
import { encodingOf } from '../processors/files/table/encoding.js';
import { settingsSchema } from '../processors/index.js';

const CAUSES: Partial<Record<ReturnType<typeof printParseErrorCode>, string>> = {
  InvalidSymbol: 'this is not JSON. Names and texts need straight double quotes',
  PropertyNameExpected: 'a name in double quotes is missing',
  ValueExpected: 'a value is missing',
  ColonExpected: 'a colon is missing',
  CommaExpected: 'a comma is missing before this',
  CloseBraceExpected: 'a "}" is missing',
  CloseBracketExpected: 'a "]" is missing',
  EndOfFileExpected: 'there is more after the last "}"',
  UnexpectedEndOfComment: 'this comment is never closed',
  UnexpectedEndOfString: 'this text has no closing quotation mark on its line',
  InvalidEscapeCharacter: 'a backslash in a text must be doubled',
  InvalidUnicode: 'a backslash in a text must be doubled',
  InvalidCharacter: 'this text has a tab or another control character',
};

/** The second of two fields with one name, of which JSON would keep only one. */
function findRepeated({ type, children = [] }: Node): Node | undefined {
  const keys = type === 'object' ? children.flatMap((property) => property.children?.[0] ?? []) : [];
  const repeated = keys.find((key, index) => keys.findIndex(({ value }) => value === key.value) < index);
  return repeated ?? children.map(findRepeated).find(Boolean);
}

function readText(path: string): string {
  try {
    const bytes = readFileSync(path);
    return iconv.decode(bytes, encodingOf(bytes));
  } catch (error) {
    throw new Error(`${path} cannot be read: ${error instanceof Error ? error.message : ''}`, { cause: error });
  }
}

/** A message gives the place, and never the text there, which may be a secret. */
function readFile(path: string): Settings {
  const [text, errors]: [string, ParseError[]] = [readText(path), []];
  const placeOf = (offset: number): string => {
    const lines = text.slice(0, offset).split(/\r\n|\r|\n/);
    return `line ${lines.length}, column ${(lines.at(-1)?.length ?? 0) + 1}`;
  };
  const tree = parseTree(text, errors, { allowTrailingComma: true });
  const [error] = errors;
  if (error !== undefined || !tree) {
    const cause = (error && CAUSES[printParseErrorCode(error.error)]) ?? 'this is not a JSON value';
    throw new Error(`${path}, ${placeOf(error?.offset ?? 0)}: ${text.trim() ? cause : 'the file is empty. Write {}'}.`);
  }
  const repeated = findRepeated(tree);
  if (repeated)
    throw new Error(
      `${path}, ${placeOf(repeated.offset)}: "${storable(String(repeated.value), 60)}" is there twice. Keep one.`,
    );
  // The parser's objects have no prototype.
  const settings = parse(settingsSchema, JSON.parse(JSON.stringify(getNodeValue(tree))), 'settings');
  if (!isRefusal(settings)) return settings;
  const steps = (settings.field ?? '').split('.').map((step) => (/^\d+$/.test(step) ? Number(step) : step));
  const node = steps.map((_, index) => findNodeAtLocation(tree, steps.slice(0, index + 1))).findLast(Boolean);
  throw new Error(`${path}: ${settings.detail}${node ? ` See ${placeOf(node.offset)}.` : ''}`);
}

export function readSettings(path: string | null, { withSandbox }: { withSandbox: boolean }): Settings {
  const settings: Settings = path === null ? settingsSchema.parse({}) : readFile(path);
  if (settings.risk.geoipFile !== undefined)
    settings.risk.geoipFile = resolve(dirname(path ?? ''), settings.risk.geoipFile);
  if (!withSandbox) return settings;
  const { processors } = settingsSchema.parse({ processors: { sandbox: { kind: 'sandbox' } } });
  return { ...settings, processors: { ...processors, ...settings.processors } };
}

/** What holdbook.schema.json holds. */
export function jsonSchema(): object {
  return { title: 'holdbook.json', ...z.toJSONSchema(settingsSchema, { io: 'input', target: 'draft-7' }) };
}
