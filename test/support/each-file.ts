// Runs around each test file.
import { afterAll } from 'vitest';
import { dropDatabases } from './books.js';
import './in-process.js';

afterAll(dropDatabases);
