// Servers from the system's packages, on loopback.
import { existsSync } from 'node:fs';
import { connect } from 'node:net';
import { delimiter, join } from 'node:path';
import { startServer } from '../../cli/development/stack/process.js';

/** Debian puts some servers where only root's PATH looks. */
export const findProgram = (name) =>
  [...process.env.PATH.split(delimiter), '/usr/sbin'].map((folder) => join(folder, name)).find(existsSync);

export const isListening = (port) =>
  new Promise((answer) => {
    const socket = connect(port, '127.0.0.1', () => answer(Boolean(socket.destroy()))).on('error', () => answer(false));
  });

export const startProgram = (name, folder, port, command) =>
  startServer({ name, folder, command, stopSignal: 'TERM', isReady: () => isListening(port) });
