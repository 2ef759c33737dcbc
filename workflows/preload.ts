// Evaluated once for each worker and not for every run, so no module under workflows/ may keep state.
import './index.js';
import './payload.js';
import './reserved.js';
import './undecryptable.js';

// The SDK formats a stack for every promise, which was a third of the workflow thread's time. A run's summary and current
// details say where it is waiting instead.
Error.stackTraceLimit = 0;
