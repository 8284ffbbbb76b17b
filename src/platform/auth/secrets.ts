import { createHash, createHmac, randomBytes } from 'node:crypto';
import { EncryptJWT, errors, jwtDecrypt } from 'jose';

export const newSecret = (): string => randomBytes(32).toString('base64url');

/** A short name for `text` that is safe in a slot's name and in a cookie. */
export const digestOf = (text: string): string => createHash('sha256').update(text).digest('hex').slice(0, 32);

/** A key for one purpose, which tells nothing of the secret or of its other keys. */
export const keyFrom = (secret: string, purpose: string): Buffer =>
  createHmac('sha256', secret).update(purpose).digest();

/** Encrypts `content` so that only the holder of `secret` can read or alter it. */
export function lock(content: object, secret: string, untilMs: number): Promise<string> {
  return new EncryptJWT({ content })
    .setProtectedHeader({ alg: 'dir', enc: 'A256GCM' })
    .setExpirationTime(Math.ceil(untilMs / 1000))
    .encrypt(keyFrom(secret, 'lock'));
}

/** Undefined for another secret, for altered text, and once its time is up. */
export async function unlock<Content>(locked: string, secret: string): Promise<Content | undefined> {
  try {
    const options = { keyManagementAlgorithms: ['dir'] };
    return (await jwtDecrypt<{ content: Content }>(locked, keyFrom(secret, 'lock'), options)).payload.content;
  } catch (error) {
    if (error instanceof errors.JOSEError) return undefined;
    throw error;
  }
}
