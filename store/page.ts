export interface PageRequest<Cursor> {
  limit: number;
  cursor?: Cursor | undefined;
}

export interface Page<Item> {
  data: Item[];
  nextCursor: string | null;
}

export function encodeCursor(position: unknown): string {
  return Buffer.from(JSON.stringify(position)).toString('base64url');
}

export function decodeCursor(text: string): unknown {
  return JSON.parse(Buffer.from(text, 'base64url').toString());
}

/** Makes a page from `limit + 1` rows. The extra row only tells whether there is another page. */
export function toPage<Row, Item = Row>(
  rows: readonly Row[],
  limit: number,
  positionOf: (row: Row) => unknown,
  view: (row: Row) => Item = (row) => row as Row & Item,
): Page<Item> {
  const last = rows.length > limit ? rows[limit - 1] : undefined;
  return {
    data: rows.slice(0, limit).map(view),
    nextCursor: last === undefined ? null : encodeCursor(positionOf(last)),
  };
}
