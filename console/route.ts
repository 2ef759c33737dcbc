// Where the user is lives in the URL's fragment, so that every view can be bookmarked.
import { useEvent, withQuery } from './api.js';

export type Query = Partial<Record<string, string>>;

export interface Route {
  page: string;
  id: string | undefined;
  query: Query;
}

export function useRoute(): Route {
  useEvent('hashchange');
  const [path = '', search] = location.hash.slice(2).split('?');
  const [page = '', id] = path.split('/');
  // Unlike decodeURIComponent, this does not throw on a broken escape.
  const decoded = id ? (new URLSearchParams(`id=${id}`).get('id') ?? id) : undefined;
  return { page, id: decoded, query: Object.fromEntries(new URLSearchParams(search)) };
}

export function hrefOf(page: string, id?: string, query: Query = {}): string {
  return withQuery(`#/${page}${id === undefined ? '' : `/${encodeURIComponent(id)}`}`, query);
}

export function setQuery(query: Query): void {
  location.hash = withQuery(location.hash.split('?')[0] ?? '', query);
}
