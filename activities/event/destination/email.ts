import { createTransport } from 'nodemailer';
import { emailMessage, type EmailSettings } from '../../../domain/event/destination.js';
import { codeOf, TIMEOUT_MILLISECONDS, Undelivered, type Destination, type Read } from './contract.js';

export function emailDestination({ urlEnv, from, to }: EmailSettings, read: Read): Destination {
  const url = read(urlEnv);
  if (!/^smtps?:\/\//.test(url) || !URL.canParse(url))
    throw new Error(`${urlEnv} must look like smtps://user:password@host:465.`);
  const transport = createTransport({
    url,
    connectionTimeout: TIMEOUT_MILLISECONDS,
    greetingTimeout: TIMEOUT_MILLISECONDS,
    socketTimeout: TIMEOUT_MILLISECONDS,
  });
  return {
    patterns: ['alert.raised'],
    async send(event, reached) {
      const message = { from, to, ...emailMessage(event) };
      const codes: string[] = [];
      // One envelope each, since a server may take a mail for some of its recipients only.
      for (const recipient of new Set(to.filter((each) => !reached.includes(each)))) {
        await transport.sendMail({ ...message, envelope: { from, to: recipient } }).then(
          () => reached.push(recipient),
          (error: unknown) => codes.push(codeOf(error)),
        );
        if (codes.some((code) => !['EENVELOPE', 'EMESSAGE'].includes(code))) break;
      }
      const code = codes.at(-1);
      if (code === undefined) return;
      const rejected = code === 'EMESSAGE' || (code === 'EENVELOPE' && reached.length > 0);
      throw new Undelivered(`The mail was not taken${reached.length > 0 ? ' for everyone' : ''} (${code}).`, rejected);
    },
  };
}
