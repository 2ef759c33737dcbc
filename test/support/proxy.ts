// A proxy on loopback that can go silent: it keeps its connections open, acknowledges what they send, and passes nothing on.
import { once } from 'node:events';
import { connect, createServer } from 'node:net';

const portOf = (url) => Number(new URL(url).port);

/** With several URLs, it takes their servers in turn. */
export async function startProxy(...urls) {
  const pairs = new Set();
  let [targets, turn, trigger] = [urls, 0, undefined];
  const server = createServer({ allowHalfOpen: true }, (near) => {
    const far = targets.length > 0 ? connect(portOf(targets[turn++ % targets.length]), '127.0.0.1') : undefined;
    const pair = { near, far, isSilent: !far };
    pairs.add(pair);
    for (const [from, to] of [
      [near, far],
      [far, near],
    ]) {
      from?.setNoDelay().on('error', () => undefined);
      from?.on('data', (data) => {
        if (pair.isSilent) return;
        to.write(data);
        if (from === near && trigger && data.includes(trigger.text)) trigger.fire();
      });
      for (const event of ['end', 'close']) from?.on(event, () => pair.isSilent || to.end());
    }
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const proxy = {
    url: urls[0].replace(`:${portOf(urls[0])}/`, `:${server.address().port}/`),
    /** New connections are silent too, until `pointTo`. */
    silence() {
      targets = [];
      for (const pair of pairs) pair.isSilent = true;
    },
    /** Goes silent just after it has passed this text on to the server. */
    silenceAfter: (text) =>
      new Promise((resolve) => {
        trigger = { text, fire: () => resolve((proxy.silence(), (trigger = undefined))) };
      }),
    /** For new connections only. */
    pointTo: (...others) => (targets = others),
    close() {
      server.close();
      for (const { near, far } of pairs) for (const socket of [near, far]) socket?.destroy();
    },
  };
  return proxy;
}
