// Between objects and rows.
import { sql, type FragmentSqlToken as Fragment } from 'slonik';

export function cached(convert: (name: string) => string): (name: string) => string {
  const names = new Map<string, string>();
  return (name) => {
    if (!names.has(name)) names.set(name, convert(name));
    return names.get(name) ?? name;
  };
}
export const toCamelCase = cached((name) => name.replace(/_(.)/g, (_match, letter: string) => letter.toUpperCase()));
const toSnakeCase = cached((name) => name.replace(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`));

export function renameKeys(row: object, rename: (name: string) => string): Record<string, unknown> {
  const renamed: Record<string, unknown> = {};
  for (const name in row) renamed[rename(name)] = Reflect.get(row, name);
  return renamed;
}

/** A copy with its bigints as digits. That is several times quicker than a replacer in `JSON.stringify`. */
function plain(value: unknown, rename?: (name: string) => string): unknown {
  if (typeof value !== 'object' || value === null) return typeof value === 'bigint' ? String(value) : value;
  if (Array.isArray(value)) return value.map((item) => plain(item));
  const copy: Record<string, unknown> = {};
  for (const name in value) copy[rename ? rename(name) : name] = plain((value as Record<string, unknown>)[name]);
  return copy;
}

export function toJson(value: unknown): string {
  return JSON.stringify(plain(value));
}

function jsonOf(objects: readonly object[]): string {
  return JSON.stringify(objects.map((object) => plain(object, toSnakeCase)));
}

/** Objects as rows of a table's own type, sent as one parameter however many there are. */
export function rowsOf(table: string, objects: readonly object[]): Fragment {
  return sql.fragment`json_populate_recordset(null::${sql.identifier(['holdbook', table])}, ${jsonOf(objects)}::json)`;
}

/** A list of columns, from the fields that stand for them. */
export function columnsOf(fields: readonly string[]): Fragment {
  return sql.fragment`${sql.join(
    fields.map((field) => sql.identifier([toSnakeCase(field)])),
    sql.fragment`, `,
  )}`;
}

/** Names its columns, so that one which a newer migration has added gets its default and not null. */
export function rowInsert(table: string, fields: readonly string[]): (objects: readonly object[]) => Fragment {
  const [target, columns] = [sql.identifier(['holdbook', table]), columnsOf(fields)];
  const head = sql.fragment`insert into ${target} as old (${columns}) select ${columns} from`;
  return (objects) => sql.fragment`${head} ${rowsOf(table, objects)}`;
}

/** Changes rows that exist. Each object has its id, and only those of `fields` that are to change. */
export function rowPatch(
  table: string,
  idType: string,
  fields: readonly string[],
): (objects: readonly { id: string }[]) => Fragment {
  const columns = columnsOf(fields);
  const head = sql.fragment`update ${sql.identifier(['holdbook', table])} as old set (${columns}) = (select ${columns} from jsonb_populate_record(old, patch))`;
  const type = sql.identifier([idType]);
  return (objects) => {
    const ids = sql.fragment`${arrayOf(objects.map(({ id }) => id))}::${type}[]`;
    return sql.fragment`${head} from rows from (unnest(${ids}), jsonb_array_elements(${jsonOf(objects)}::jsonb)) as changed (id, patch)
      where old.id = changed.id and old.id = any(${ids})`;
  };
}

export function fieldsOf(schema: { shape: object }): string[] {
  return Object.keys(schema.shape);
}

/** `a = source.a, b = source.b`, for an update or an upsert. */
export function assignFrom(source: string, fields: readonly string[]): Fragment {
  const columns = fields.map(toSnakeCase);
  const assignments = columns.map(
    (column) => sql.fragment`${sql.identifier([column])} = ${sql.identifier([source, column])}`,
  );
  return sql.fragment`${sql.join(assignments, sql.fragment`, `)}`;
}

type Scalar = string | number | bigint | boolean | null;

function quoted(value: Scalar): string {
  if (typeof value !== 'string') return String(value);
  return `"${/["\\]/.test(value) ? value.replace(/["\\]/g, '\\$&') : value}"`;
}

/** An array as one text parameter, to be cast. It is several times quicker than `sql.array`. */
export function arrayOf(values: readonly Scalar[]): string {
  return `{${values.map(quoted).join()}}`;
}

/**
 * An insert for the tables that grow fastest, which PostgreSQL reads much quicker than JSON. Each column is an array, or
 * a single value where all rows agree. A `bytea` is given as hex.
 */
export function columnInsert<Row>(
  table: string,
  columns: Record<string, [type: string, read: (row: Row) => Scalar]>,
): (rows: readonly Row[]) => Fragment {
  const entries = Object.entries(columns);
  const names = entries.map(([name]) => name).join(', ');
  const cast = (type: string): string => (type === 'bytea' ? 'text' : type);
  const values = entries.map(([name, [type]], index) => {
    const value = `coalesce(${name}, $slonik_${2 * index + 1}::${cast(type)})`;
    return type === 'bytea' ? `decode(${value}, 'hex')` : value;
  });
  const arrays = entries.map(([, [type]], index) => `$slonik_${2 * index + 2}::${cast(type)}[]`);
  const fragment = sql.fragment`true`;
  const text = `insert into holdbook.${table} (${names}) select ${values.join(', ')} from unnest(${arrays.join(', ')}) as given (${names})`;
  return (rows) => ({
    ...fragment,
    sql: text,
    values: entries.flatMap(([, [type, read]], index) => {
      const column = rows.map(read);
      const [first = null] = column;
      if (index > 0 && column.every((value) => value === first)) return [first, '{}'];
      return [
        null,
        type === 'text' || type === 'jsonb' || column.includes(null) ? arrayOf(column) : `{${column.join()}}`,
      ];
    }),
  });
}
