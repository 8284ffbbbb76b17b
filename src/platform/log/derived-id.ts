import { randomUUID } from 'node:crypto';
import { v5 } from 'uuid';
import type { CommandContext } from './command-context.js';

const NAMESPACE = '0b6c3f0e-97a0-4e75-9d1b-5f2a8c7e4d19';

/** The same parts give the same UUID on every instance, so that doing a thing twice finds it done. */
export function derivedId(...parts: (string | number)[]): string {
  return v5(JSON.stringify(parts), NAMESPACE);
}

/** The id of something that a command creates: fresh, unless the command is a retry. */
export function idFor({ idempotency }: CommandContext): string {
  return idempotency ? derivedId('command', idempotency.key) : randomUUID();
}
