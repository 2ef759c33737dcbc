import { NIL } from 'uuid';

// Version 7 UUIDs sort by time, so new rows land at the end of an index.
export { v7 as newId } from 'uuid';

/** Sorts before every id. */
export const NO_ID: string = NIL;
