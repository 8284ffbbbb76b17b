import { randomBytes } from 'node:crypto';
import { readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { freePort, run } from './services.js';

/** TLS with a certificate of its own, and one user for PLAIN, SCRAM-SHA-256 and SCRAM-SHA-512. */
export interface SecureListener {
  brokers: string[];
  caFile: string;
  username: string;
  password: string;
}

const SCRAM = ['SCRAM-SHA-256', 'SCRAM-SHA-512'];

export async function secureListener(dir: string, plain: Record<string, unknown>) {
  const [caFile, keyFile, keyStore] = ['ca.pem', 'key.pem', 'keystore.pem'].map((name) => join(dir, name));
  const request = 'req -x509 -newkey rsa:2048 -nodes -days 2 -subj /CN=localhost -addext';
  await run('openssl', [
    ...request.split(' '),
    'subjectAltName=DNS:localhost,IP:127.0.0.1',
    '-keyout',
    keyFile,
    '-out',
    caFile,
  ]);
  await writeFile(keyStore, [await readFile(keyFile), await readFile(caFile)]);

  const port = await freePort();
  const [username, password] = ['xband', randomBytes(12).toString('hex')];
  const login = (mechanism: string, module: string) => [
    `listener.name.sasl_ssl.${mechanism.toLowerCase()}.sasl.jaas.config`,
    `org.apache.kafka.common.security.${module};`,
  ];
  return {
    // TLS names a server by host name, never by address.
    listener: { brokers: [`localhost:${port}`], caFile, username, password },
    users: SCRAM.flatMap((mechanism) => ['--add-scram', `${mechanism}=[name=${username},password=${password}]`]),
    settings: {
      listeners: `${plain.listeners},SASL_SSL://127.0.0.1:${port}`,
      'advertised.listeners': `${plain['advertised.listeners']},SASL_SSL://localhost:${port}`,
      'ssl.keystore.type': 'PEM',
      'ssl.keystore.location': keyStore,
      'sasl.enabled.mechanisms': ['PLAIN', ...SCRAM].join(),
      ...Object.fromEntries([
        login('PLAIN', `plain.PlainLoginModule required user_${username}="${password}"`),
        ...SCRAM.map((mechanism) => login(mechanism, 'scram.ScramLoginModule required')),
      ]),
    },
  };
}
