// A private certificate authority, made with openssl.
import { execFileSync } from 'node:child_process';
import { chmodSync } from 'node:fs';
import { join } from 'node:path';
import { scratchFolder } from './system.js';

export function newAuthority() {
  const folder = scratchFolder();
  function make(name, ...more) {
    const [cert, key] = [join(folder, `${name}.crt`), join(folder, `${name}.key`)];
    const request = 'req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes'.split(' ');
    execFileSync('openssl', [...request, '-subj', `/CN=${name}`, '-keyout', key, '-out', cert, ...more], {
      stdio: 'ignore',
    });
    chmodSync(key, 0o600);
    return { cert, key };
  }
  const root = make('authority');
  const signed = ['-CA', root.cert, '-CAkey', root.key, '-addext', 'basicConstraints=CA:FALSE'];
  return { cert: root.cert, issue: (name) => make(name, ...signed, '-addext', `subjectAltName=DNS:${name}`) };
}
