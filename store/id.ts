// Version 7 UUIDs sort by time, so new rows land at the end of an index.
export { v7 as newId } from 'uuid';
