import { basename, dirname, join, resolve } from 'node:path';
import { SetupError, type Environment } from '../../platform/environment.js';
import { sqliteFileOf, type StoreLocation } from '../../platform/store/open-store.js';
import type { DocumentStore } from './document-store.js';
import { FolderStore } from './folder-store.js';
import { NoStore } from './no-store.js';
import type { Bucket } from './s3-store.js';

/** A URL, and the setting or flag that gave it or could have. */
export interface Naming {
  setting: string;
  url: string | undefined;
}

export const namedIn = (env: Environment): Naming => ({ setting: 'DOCUMENT_STORE_URL', url: env.DOCUMENT_STORE_URL });

/** The place that is named or, without one, the folder beside a SQLite log. It connects to nothing yet. */
export async function openDocumentStore(
  log: StoreLocation,
  env: Environment,
  { setting, url }: Naming = namedIn(env),
): Promise<DocumentStore> {
  if (!url) {
    const file = sqliteFileOf(log);
    return file ? new FolderStore(folderBeside(resolve(file))) : new NoStore(setting);
  }
  const folder = /^file:(?:\/\/)?(.+)$/s.exec(url)?.[1];
  if (folder) return new FolderStore(resolve(folder));
  const bucket = bucketAt(url, setting, env);
  // On demand: the SDK is slow to load.
  return new (await import('./s3-store.js')).S3Store(bucket);
}

/** Two logs in one folder must not share documents, or an erasure in one would damage the other. */
function folderBeside(file: string): string {
  return basename(file) === 'events.db' ? join(dirname(file), 'documents') : `${file}.documents`;
}

function bucketAt(text: string, setting: string, env: Environment): Bucket {
  // The URL is not repeated: somebody may have put a password in it.
  const bad = (fault: string): SetupError => new SetupError(`Bad settings.\n  ${setting}: ${fault}`);
  const url = URL.parse(text);
  if (url?.protocol !== 's3:' || !url.hostname || url.port || url.username || url.password || url.hash)
    throw bad('must be file:<folder> or s3://<bucket>[/<prefix>][?endpoint=<URL>&region=<region>]');
  if (!/^[\w./-]*$/.test(url.pathname)) throw bad('its prefix may hold only letters, digits and . _ - /');
  const { endpoint, region = env.AWS_REGION, ...unknown } = Object.fromEntries(url.searchParams) as Environment;
  if (Object.keys(unknown).length > 0) throw bad('takes only the parameters endpoint and region');
  if (endpoint !== undefined && !/^https?:$/.test(URL.parse(endpoint)?.protocol ?? ''))
    throw bad('its endpoint must be an http:// or https:// URL');
  if (!endpoint && !region) throw bad("needs an endpoint or, for Amazon's S3, a region");
  const { AWS_ACCESS_KEY_ID: accessKeyId, AWS_SECRET_ACCESS_KEY: secretAccessKey, AWS_SESSION_TOKEN } = env;
  if (!accessKeyId || !secretAccessKey) throw bad('needs AWS_ACCESS_KEY_ID and AWS_SECRET_ACCESS_KEY');
  return {
    name: url.hostname,
    prefix: `${url.pathname}/`.replace(/\/+/g, '/').slice(1),
    region: region || 'us-east-1',
    endpoint,
    credentials: { accessKeyId, secretAccessKey, sessionToken: AWS_SESSION_TOKEN || undefined },
  };
}
