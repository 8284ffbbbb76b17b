import { Injectable } from '@nestjs/common';
import type { FileState } from '../acts/index.js';
import { Aggregates, idIn } from '../platform/log/aggregates.js';
import type { StoredEvent } from '../platform/store/event-store.js';
import { Sagas, type Saga } from '../platform/work/sagas.js';
import { HOLDERS } from './document.js';
import { isErasure } from './events.js';
import { DocumentStore } from './stores/document-store.js';

export const ERASURES = 'erasures';

/** Deletes the bytes once the erasure is on record, so that no crash leaves a document missing without a reason. */
@Injectable()
export class ErasuresSaga implements Saga {
  readonly name = ERASURES;

  constructor(
    private readonly aggregates: Aggregates,
    private readonly store: DocumentStore,
    sagas: Sagas,
  ) {
    sagas.add(this);
  }

  triggeredBy(event: StoredEvent): string | undefined {
    return isErasure(event) ? event.streamId : undefined;
  }

  async advance(streamId: string): Promise<void> {
    for (const kind of HOLDERS) {
      const id = idIn(kind, { streamId });
      const file = id === undefined ? undefined : ((await this.aggregates.find(kind, id)) as FileState | undefined);
      for (const document of file?.documents ?? []) if (document.erasure) await this.store.remove(document);
    }
  }
}
