import { invalid } from '../problem.js';
import type { EventStore, Landmark } from '../store/event-store.js';
import { t } from '../words.js';
import { cursorOf, keyIn } from './paging.js';

const KEY = /^([1-9]\d{0,14}) ([1-9]\d{0,8}) ([0-9a-f-]{36}) ([\w.-]+)$/;

/** It names the last event given, since after a failover its position alone may be another event's. */
export function feedCursor(last?: Landmark): string {
  return cursorOf(last ? [last.position, last.revision, last.id, last.streamId].join(' ') : 0);
}

/** Refuses a cursor whose event the log has lost, from which a reader would skip events and keep some that are void. */
export async function positionIn(cursor: string | undefined, store: EventStore): Promise<number> {
  const landmark = landmarkIn(cursor);
  const position = landmark?.position ?? keyIn<number>(cursor, 0);
  const isInLog = landmark ? await store.holds(landmark) : position === 0 || position <= (await store.headPosition());
  if (isInLog) return position;
  const detail = t(
    'この位置の記録は、保存先の切替え又は復元により失われています。最初から読み直してください。',
    'names an event that is no longer in the log, as after a failover or a restore. Read again from the start',
  );
  throw invalid([{ pointer: '/cursor', detail }]);
}

/** Undefined for the cursor of the log's start, and for those of earlier versions, which hold a position alone. */
function landmarkIn(cursor: string | undefined): Landmark | undefined {
  try {
    const [, position, revision, id, streamId] = KEY.exec(keyIn<string>(cursor, '')) ?? [];
    return id ? { position: Number(position), streamId, revision: Number(revision), id } : undefined;
  } catch {
    return undefined;
  }
}
