import { randomBytes } from 'node:crypto';
import { existsSync, linkSync, mkdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { bool } from 'envalid';
import { SignJWT } from 'jose';
import { readEnvironment, SetupError } from '../environment.js';
import type { Settings } from '../settings.js';
import type { Caller } from './caller.js';
import { isLoopback } from './loopback.js';

export const LOCAL_TOKEN = { issuer: 'urn:xband-licensing:local', audience: 'xband-licensing', algorithm: 'HS256' };

const KEY_BYTES = 32;

/** Reads the key that signs local tokens, and makes one on first use. */
export function loadLocalKey(file: string): Uint8Array {
  if (!existsSync(file)) createKey(file);
  const { mode, uid } = statSync(file);
  if (process.platform !== 'win32' && !isPrivate(mode, uid)) {
    throw new SetupError(
      `Others can read or change ${file}, and whoever has it can act as anyone. Run: chmod 600 ${file}\n` +
        'For a Kubernetes secret, set defaultMode: 0400 on the volume and fsGroup on the pod.',
    );
  }
  const key = Buffer.from(readFileSync(file, 'utf8').trim(), 'base64url');
  if (key.length < KEY_BYTES) throw new SetupError(`${file} must hold at least ${KEY_BYTES} random bytes in base64.`);
  return new Uint8Array(key);
}

/** Kubernetes mounts a secret as root's, read-only, and lets the pod in through its group. That is as tight as it goes. */
export function isPrivate(mode: number, ownerUid: number): boolean {
  return (mode & 0o077) === 0 || (ownerUid === 0 && (mode & 0o777) === 0o440);
}

/** A local token cannot be revoked, so serving a network with them has to be a choice. */
export function localKeyForServing({ env, host, localKeyFile }: Settings): Uint8Array {
  const { ALLOW_LOCAL_KEY } = readEnvironment(env, { ALLOW_LOCAL_KEY: bool({ default: false }) });
  if (!isLoopback(host) && !ALLOW_LOCAL_KEY) {
    throw new SetupError(
      `HOST ${host} can be reached from other machines. Set OIDC_ISSUER and OIDC_AUDIENCE, ` +
        'or ALLOW_LOCAL_KEY=true to accept tokens signed with the local key there.',
    );
  }
  return loadLocalKey(localKeyFile);
}

export function signLocalToken(key: Uint8Array, caller: Caller, lifetimeSeconds: number): Promise<string> {
  return new SignJWT({ roles: [...caller.roles] })
    .setProtectedHeader({ alg: LOCAL_TOKEN.algorithm })
    .setIssuer(LOCAL_TOKEN.issuer)
    .setAudience(LOCAL_TOKEN.audience)
    .setSubject(caller.subject)
    .setIssuedAt()
    .setExpirationTime(`${lifetimeSeconds}s`)
    .sign(key);
}

/** `serve` and `token` may start together: a link publishes the whole file or loses to the other's. */
function createKey(file: string): void {
  mkdirSync(dirname(file), { recursive: true, mode: 0o700 });
  const draft = `${file}.${process.pid}`;
  writeFileSync(draft, randomBytes(KEY_BYTES).toString('base64url'), { mode: 0o600, flush: true });
  try {
    linkSync(draft, file);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'EEXIST') throw error;
  } finally {
    rmSync(draft);
  }
}
