import { once } from 'node:events';
import { mkdtemp, readFile, rm, writeFile } from 'node:fs/promises';
import { request } from 'node:https';
import { connect } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { install, localServer, run } from './services.js';

const EXAMPLE = new URL('../../docker/nginx.conf', import.meta.url);

/** Real nginx on docker/nginx.conf. Only its two addresses and its folders are changed, to loopback and a scratch folder. */
export async function startNginx(port: number, upstreamUrl: string) {
  const bin = await install('nginx');
  const dir = await mkdtemp(join(tmpdir(), 'xband-nginx-'));
  const certify = 'req -x509 -newkey rsa:2048 -nodes -days 2 -subj /CN=nginx -addext subjectAltName=IP:127.0.0.1';
  await run('openssl', [...certify.split(' '), '-keyout', 'key.pem', '-out', 'certificate.pem'], { cwd: dir });

  let example = await readFile(EXAMPLE, 'utf8');
  for (const [written, here] of [
    ['listen 443 ', `listen 127.0.0.1:${port} `],
    ['server 127.0.0.1:3000;', `server ${new URL(upstreamUrl).host};`],
    ['/etc/nginx/tls', dir],
    ['/var/log/nginx', dir],
  ]) {
    if (!example.includes(written)) throw new Error(`docker/nginx.conf no longer has "${written}"`);
    example = example.replaceAll(written, here);
  }
  const spools = ['client_body', 'proxy', 'fastcgi', 'uwsgi', 'scgi'].map((kind) => `${kind}_temp_path ${kind};`);
  const main = `daemon off; master_process off; pid nginx.pid; error_log stderr; events {}`;
  await writeFile(join(dir, 'nginx.conf'), `${main} http { access_log off; ${spools.join(' ')}\n${example} }`);

  const server = localServer([join(bin, 'nginx'), '-p', dir, '-c', 'nginx.conf'], {
    async ready() {
      const socket = connect(port, '127.0.0.1');
      await once(socket, 'connect');
      socket.destroy();
    },
    signal: 'TERM',
  });
  await server.up();
  const ca = await readFile(join(dir, 'certificate.pem'));
  return {
    /** A request that trusts this server's certificate, for the caller to write and end. */
    open: (method, path, headers = {}) =>
      request({ host: '127.0.0.1', port, method, path, headers, ca, agent: false, maxHeaderSize: 2 ** 17 }),
    accessLog: () => readFile(join(dir, 'xband-licensing.log'), 'utf8'),
    stop: () => server.down().then(() => rm(dir, { recursive: true, force: true })),
  };
}
