#!/usr/bin/env node
import { Command } from 'commander';
import { withCommands } from './program.js';

// A reader such as `head` may close the pipe early.
process.stdout.on('error', () => process.exit());

try {
  await withCommands(new Command()).parseAsync();
} catch (error) {
  console.error(process.env.LOG_LEVEL === 'debug' || !(error instanceof Error) ? error : error.message);
  // Whatever had been opened by then would keep the process alive.
  process.exit(1);
}
