import { DefaultFailureConverter } from '@temporalio/common';

/** For when keys are set. It moves a failure's message and stack into a payload, which is then encrypted. */
export const failureConverter = new DefaultFailureConverter({ encodeCommonAttributes: true });
