import { userInfo } from 'node:os';
import { toActor, type Actor } from '../domain/actor.js';

/** How the audit trail names whoever runs a command. */
export function commandLine(): Actor {
  return toActor({ keyName: `command line (${userInfo().username})` });
}
