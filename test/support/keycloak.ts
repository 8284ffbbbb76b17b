import { randomUUID } from 'node:crypto';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { freePort, install, localServer, run } from './services.js';

export const PASSWORD = randomUUID();

/** A real Keycloak on loopback, with a database in memory and TLS under a CA of its own. */
export async function startKeycloak(realm) {
  const home = await install('keycloak');
  const dir = mkdtempSync(join(tmpdir(), 'xband-keycloak-'));
  const [caFile, keyFile] = [join(dir, 'ca.pem'), join(dir, 'key.pem')];
  const certify = 'req -x509 -newkey rsa:2048 -nodes -days 2 -subj /CN=localhost -addext subjectAltName=DNS:localhost';
  await run('openssl', [...certify.split(' '), '-keyout', keyFile, '-out', caFile]);

  const [httpPort, httpsPort] = [await freePort(), await freePort()];
  // The tests set it up over plain HTTP. The service and the browser know only the other address.
  const [plain, origin] = [`http://127.0.0.1:${httpPort}`, `https://localhost:${httpsPort}`];
  const settings = {
    JAVA_OPTS_APPEND: '-XX:TieredStopAtLevel=1 -Xmx768m',
    KC_DB_URL: 'jdbc:h2:mem:keycloak;DB_CLOSE_DELAY=-1;NON_KEYWORDS=VALUE',
    KC_CACHE: 'local',
    KC_HOSTNAME: origin,
    KC_HTTP_HOST: '127.0.0.1',
    KC_HTTP_ENABLED: true,
    KC_HTTP_PORT: httpPort,
    KC_HTTPS_PORT: httpsPort,
    KC_HTTPS_CERTIFICATE_FILE: caFile,
    KC_HTTPS_CERTIFICATE_KEY_FILE: keyFile,
    KC_BOOTSTRAP_ADMIN_USERNAME: 'admin',
    KC_BOOTSTRAP_ADMIN_PASSWORD: PASSWORD,
  };

  async function tokensOf(username, realmName = realm.realm, client_id = realm.clients[0].clientId) {
    const body = new URLSearchParams({
      grant_type: 'password',
      scope: 'openid',
      client_id,
      username,
      password: PASSWORD,
    });
    const response = await fetch(`${plain}/realms/${realmName}/protocol/openid-connect/token`, {
      method: 'POST',
      body,
    });
    if (!response.ok) throw new Error(await response.text());
    return (await response.json()) as any;
  }
  const adminTokens = () => tokensOf('admin', 'master', 'admin-cli');

  async function admin(method, path, body?): Promise<any> {
    const headers = {
      authorization: `Bearer ${(await adminTokens()).access_token}`,
      'content-type': 'application/json',
    };
    const response = await fetch(`${plain}/admin/realms${path}`, { method, headers, body: JSON.stringify(body) });
    const text = await response.text();
    if (!response.ok) throw new Error(`${path}: ${text}`);
    return text && JSON.parse(text);
  }

  const assignments = Object.entries(settings).map((pair) => pair.join('='));
  const command = ['env', ...assignments, join(home, 'bin/kc.sh'), 'start', '--optimized'];
  const server = localServer(command, { ready: adminTokens, signal: 'KILL' });
  await server.up();
  await admin('POST', '', realm);
  return {
    origin,
    issuer: `${origin}/realms/${realm.realm}`,
    caFile,
    tokensOf,
    admin: (method, path, body?) => admin(method, `/${realm.realm}${path}`, body),
    async stop() {
      await server.down();
      rmSync(dir, { recursive: true, force: true });
    },
  };
}
