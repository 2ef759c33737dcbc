import { createTransport } from 'nodemailer';
import { parseConnectionUrl } from 'nodemailer/lib/shared';
import { emailMessage, type EmailSettings } from '../../../domain/event/destination.js';
import { isLocalHost } from '../../../domain/host.js';
import { codeOf, TIMEOUT_MILLISECONDS, Undelivered, type Destination, type Read } from './contract.js';

const NO_TLS =
  'The mail server did not start TLS, so no login was sent. Use its smtps:// port, or turn its STARTTLS on. ' +
  'For a server on loopback, you may give "email" the setting "allowCleartext": true.';

export function emailDestination({ urlEnv, from, to, allowCleartext }: EmailSettings, read: Read): Destination {
  const url = read(urlEnv);
  if (!/^smtps?:\/\//.test(url) || !URL.canParse(url))
    throw new Error(`${urlEnv} must look like smtps://user:password@host:465.`);
  // The library would let the URL's query overrule the options below, so it is given no URL.
  const given = parseConnectionUrl(url);
  delete given.url;
  if (allowCleartext && !(isLocalHost(given.host ?? '') && !given.service && !given.proxy))
    throw new Error(`"allowCleartext" is only for a mail server on loopback. Remove it, and use TLS in ${urlEnv}.`);
  const needsTls = given.auth !== undefined && !allowCleartext;
  const transport = createTransport({
    connectionTimeout: TIMEOUT_MILLISECONDS,
    greetingTimeout: TIMEOUT_MILLISECONDS,
    socketTimeout: TIMEOUT_MILLISECONDS,
    ...given,
    ...(needsTls && { requireTLS: true, secured: false }),
  });
  return {
    patterns: ['alert.raised'],
    async send(event, reached) {
      const mail = { from, to, ...emailMessage(event) };
      const codes: string[] = [];
      // One envelope each, since a server may take a mail for some of its recipients only.
      for (const recipient of new Set(to.filter((each) => !reached.includes(each)))) {
        await transport.sendMail({ ...mail, envelope: { from, to: recipient } }).then(
          () => reached.push(recipient),
          (error: unknown) => codes.push(codeOf(error)),
        );
        if (codes.some((code) => !['EENVELOPE', 'EMESSAGE'].includes(code))) break;
      }
      const code = codes.at(-1);
      if (code === undefined) return;
      if (code === 'ETLS' && needsTls) throw new Undelivered(NO_TLS, 'down');
      const message = `The mail was not taken${reached.length > 0 ? ' for everyone' : ''} (${code}).`;
      if (code === 'EENVELOPE' && reached.length > 0) throw new Undelivered(message, 'event');
      throw new Undelivered(message, code === 'EMESSAGE' ? 'rejected' : 'down');
    },
  };
}
