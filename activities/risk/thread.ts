// The thread that trains, so that the worker's own stays free for payments.
import { constants, setPriority } from 'node:os';
import { parentPort, workerData } from 'node:worker_threads';
import { train, type Lesson } from '../../domain/risk/model/train.js';

// Only on Linux does this lower the thread alone, and not its whole process.
if (process.platform === 'linux') setPriority(constants.priority.PRIORITY_LOW);
parentPort?.postMessage(train(workerData as Lesson));
