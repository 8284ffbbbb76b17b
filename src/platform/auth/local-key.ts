import { randomBytes } from 'node:crypto';
import { existsSync, linkSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { SignJWT } from 'jose';
import { SetupError } from '../environment.js';
import type { Caller } from './caller.js';

export const LOCAL_TOKEN = { issuer: 'urn:xband-licensing:local', audience: 'xband-licensing', algorithm: 'HS256' };

const KEY_BYTES = 32;

/** Reads the key that signs local tokens, and makes one on first use. */
export function loadLocalKey(file: string): Uint8Array {
  if (!existsSync(file)) createKey(file);
  const key = Buffer.from(readFileSync(file, 'utf8').trim(), 'base64url');
  if (key.length < KEY_BYTES) throw new SetupError(`${file} must hold at least ${KEY_BYTES} random bytes in base64.`);
  return new Uint8Array(key);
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
