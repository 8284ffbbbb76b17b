import { join } from 'node:path';
import { run } from './services.js';

/** Makes an authority in `dir`, and a certificate from it that names `localhost` and no address. */
export async function makeCertificates(dir: string) {
  const [caFile, caKey, certFile, keyFile] = ['ca.pem', 'ca.key', 'server.pem', 'server.key'].map((name) =>
    join(dir, name),
  );
  const request = 'req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -days 2'.split(' ');
  await run('openssl', [...request, '-subj', '/CN=Invented authority', '-keyout', caKey, '-out', caFile]);
  await run('openssl', [
    ...[...request, '-subj', '/CN=localhost', '-CA', caFile, '-CAkey', caKey, '-keyout', keyFile, '-out', certFile],
    ...['-addext', 'subjectAltName=DNS:localhost', '-addext', 'basicConstraints=critical,CA:FALSE'],
  ]);
  return { caFile, certFile, keyFile };
}
