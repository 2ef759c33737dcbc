/** Whether a host is this machine's loopback or a Unix socket's path, so that nothing sent to it crosses a network. */
export function isLocalHost(host: string): boolean {
  return /^(\/.*|localhost\.?|127(\.\d{1,3}){3}|::1|\[::1\])$/i.test(host);
}
