import { CreateBucketCommand, ListObjectsV2Command, PutObjectCommand, S3Client } from '@aws-sdk/client-s3';
import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { freePort, install, localServer } from './services.js';

const credentials = { accessKeyId: 'invented-key', secretAccessKey: 'invented-secret' };
const Bucket = 'invented';

/** A real S3-compatible server on loopback, with one bucket. Give the hook `START_TIMEOUT_MS`. */
export async function startSeaweedfs() {
  const weed = join(await install('seaweedfs'), 'weed');
  const dir = await mkdtemp(join(tmpdir(), 'xband-seaweedfs-'));
  const keys = [{ accessKey: credentials.accessKeyId, secretKey: credentials.secretAccessKey }];
  const identities = [{ name: 'test', credentials: keys, actions: ['Admin', 'Read', 'Write', 'List'] }];
  await writeFile(join(dir, 's3.json'), JSON.stringify({ identities }));
  const flags = {
    dir,
    ip: '127.0.0.1',
    'ip.bind': '127.0.0.1',
    'master.telemetry': false,
    'master.peers': 'none',
    'master.volumeSizeLimitMB': 1000,
    'volume.max': 50,
    'filer.localSocket': join(dir, 'filer.sock'),
    s3: true,
    's3.config': join(dir, 's3.json'),
    's3.localSocket': join(dir, 's3.sock'),
    's3.port.iceberg': 0,
  };
  for (const part of ['master', 'volume', 'filer', 's3'])
    for (const port of ['port', 'port.grpc']) flags[`${part}.${port}`] = await freePort();

  const endpoint = `http://127.0.0.1:${flags['s3.port']}`;
  const client = new S3Client({
    endpoint,
    credentials: { ...credentials },
    region: 'us-east-1',
    defaultsMode: 'standard',
    forcePathStyle: true,
  });
  const put = (Key, Body) => client.send(new PutObjectCommand({ Bucket, Key, Body }));
  const command = [weed, 'server', ...Object.entries(flags).map(([name, value]) => `-${name}=${value}`)];
  const server = localServer(command, {
    signal: 'KILL',
    async ready() {
      // It exists after a restart.
      await client.send(new CreateBucketCommand({ Bucket })).catch(() => undefined);
      await put('ready', 'ready');
    },
  });
  await server.up();
  return {
    ...server,
    put,
    settings: (prefix) => ({
      DOCUMENT_STORE_URL: `s3://${Bucket}/${prefix}?endpoint=${endpoint}`,
      AWS_ACCESS_KEY_ID: credentials.accessKeyId,
      AWS_SECRET_ACCESS_KEY: credentials.secretAccessKey,
    }),
    keys: async (prefix) =>
      (await client.send(new ListObjectsV2Command({ Bucket, Prefix: `${prefix}/` }))).Contents?.map(({ Key }) => Key) ??
      [],
    async stop() {
      client.destroy();
      await server.down();
      await rm(dir, { recursive: true, force: true });
    },
  };
}
