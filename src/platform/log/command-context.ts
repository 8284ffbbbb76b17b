import { createHash, randomUUID } from 'node:crypto';
import { SYSTEM, type Caller } from '../auth/caller.js';
import { Problem } from '../problem.js';
import type { EventMetadata, StoredEvent } from '../store/event-store.js';
import { t } from '../words.js';

export type Idempotency = NonNullable<EventMetadata['idempotency']>;

/** Who sends a command and on what terms, whichever way it came in. */
export interface CommandContext {
  caller: Caller;
  correlationId: string;
  causationId: string;
  idempotency?: Idempotency;
  /** From `If-Match`: the command fails unless its resource is at one of these revisions. */
  expectedRevisions?: number[];
}

/** The context of the service's own acts, following `cause` if an event set them off. */
export function systemContext(cause?: StoredEvent): CommandContext {
  const id = cause?.id ?? randomUUID();
  return { caller: SYSTEM, correlationId: cause?.metadata.correlationId ?? id, causationId: id };
}

/** Keys are scoped to their caller; the fingerprint tells a retry from another request under the same key. */
export function idempotencyOf(caller: Caller, key: string, ...request: (string | Uint8Array)[]): Idempotency {
  const fingerprint = createHash('sha256');
  for (const part of request) fingerprint.update(part).update('\0');
  return {
    key: createHash('sha256')
      .update(JSON.stringify([caller.subject, key]))
      .digest('hex')
      .slice(0, 32),
    fingerprint: fingerprint.digest('hex').slice(0, 32),
  };
}

/** Whether a command repeats the one whose fingerprint was recorded under its key. */
export function isRetry(idempotency: Idempotency, recordedFingerprint: string | undefined): boolean {
  if (recordedFingerprint === undefined) return false;
  if (recordedFingerprint === idempotency.fingerprint) return true;
  const detail = t(
    'このキーは別の内容の要求で既に使われています。',
    'This key was already used for a different request.',
  );
  throw new Problem(422, detail, [{ pointer: '/Idempotency-Key', detail }]);
}

export function checkRevision({ expectedRevisions }: CommandContext, revision: number): void {
  if (expectedRevisions && !expectedRevisions.includes(revision)) {
    throw new Problem(
      412,
      t(
        'この案件は、開いた後に更新されています。最新の内容を確認してください。',
        `If-Match does not name the current revision, ${revision}. Read the resource again.`,
      ),
    );
  }
}
