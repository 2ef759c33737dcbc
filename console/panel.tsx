// Sections and tables, with their loading, empty and error states.
import type { ComponentChildren, VNode } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import { refreshAll, useGet, withQuery, type Loading } from './api.js';
import { Download } from './form.js';

export function Heading({ title, children }: { title: string; children?: ComponentChildren }): VNode {
  const heading = useRef<HTMLHeadingElement>(null);
  useEffect(() => {
    document.title = `${title} · Holdbook`;
    heading.current?.focus();
  }, [title]);
  return (
    <header class="heading">
      <h1 ref={heading} tabIndex={-1}>
        {title}
      </h1>
      {children}
    </header>
  );
}

export function Panel({
  title,
  aside,
  children,
}: {
  title: string;
  aside?: ComponentChildren;
  children: ComponentChildren;
}): VNode {
  return (
    <section class="panel">
      <header>
        <h2>{title}</h2>
        {aside}
      </header>
      {children}
    </section>
  );
}

export function Loaded<Data>({
  from: { data, problem },
  children,
}: {
  from: Loading<Data>;
  children: (data: Data) => ComponentChildren;
}): VNode {
  if (problem)
    return (
      <p class="state problem" role="alert">
        {problem.message} <button onClick={refreshAll}>Try again</button>
      </p>
    );
  return data === undefined ? (
    <p class="state" role="status" aria-busy="true">
      Loading…
    </p>
  ) : (
    <>{children(data)}</>
  );
}

/** A `figure` column is aligned to the right, and a `prose` column takes the spare width and wraps. */
export type Column<Row> = [heading: string, cell: (row: Row) => ComponentChildren, kind?: 'figure' | 'prose'];

interface TableProps<Row> {
  columns: Column<Row>[];
  empty: string;
  /** For rows whose `id` is not their own. */
  rowKey?: (row: Row) => string;
}

export function Table<Row>({
  rows,
  totals = [],
  columns,
  empty,
  rowKey,
}: TableProps<Row> & { rows: readonly Row[]; totals?: readonly Row[] }): VNode {
  if (rows.length === 0) return <p class="state">{empty}</p>;
  // Keyed by id, so that an open dialog stays with its row when new rows arrive above it.
  const line = (row: Row, index: number): VNode => (
    <tr key={rowKey?.(row) ?? (row as { id?: string }).id ?? index}>
      {columns.map(([, cell, kind]) => (
        <td class={kind}>{cell(row)}</td>
      ))}
    </tr>
  );
  return (
    <div class="scroll" tabIndex={0}>
      <table>
        <thead>
          <tr>
            {columns.map(([heading, , kind]) => (
              <th scope="col" class={kind}>
                {heading}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>{rows.map(line)}</tbody>
        {totals.length > 0 && <tfoot>{totals.map(line)}</tfoot>}
      </table>
    </div>
  );
}

export interface Page<Row> {
  data: Row[];
  nextCursor: string | null;
}

/** One of the API's lists, a page at a time. */
export function List<Row>({ path, limit = 25, ...table }: TableProps<Row> & { path: string; limit?: number }): VNode {
  const [visited, setVisited] = useState({ path, cursors: [] as string[] });
  const cursors = visited.path === path ? visited.cursors : [];
  const page = useGet<Page<Row>>(withQuery(path, { limit, cursor: cursors.at(-1) }));
  const next = page.data?.nextCursor;
  return (
    <>
      <Loaded from={page}>{({ data }) => <Table rows={data} {...table} />}</Loaded>
      {(next ?? cursors[0]) && (
        <div class="pager">
          <button disabled={cursors.length === 0} onClick={() => setVisited({ path, cursors: cursors.slice(0, -1) })}>
            Previous
          </button>
          <span>Page {cursors.length + 1}</span>
          <button disabled={!next} onClick={() => next && setVisited({ path, cursors: [...cursors, next] })}>
            Next
          </button>
        </div>
      )}
    </>
  );
}

/** A list in a panel of its own, from which all of it can be downloaded. */
export function ListPanel<Row>({
  title,
  aside,
  ...list
}: Parameters<typeof List<Row>>[0] & { title: string; aside?: ComponentChildren }): VNode {
  const [, name = '', query = ''] = /^\/([^?]*)(.*)$/s.exec(list.path) ?? [];
  const actions = (
    <div class="actions">
      {aside}
      <Download path={`/${name}.csv${query}`} name={name} />
    </div>
  );
  return (
    <Panel title={title} aside={actions}>
      <List {...list} />
    </Panel>
  );
}
