import { Module } from '@nestjs/common';
import { Settings } from '../platform/settings.js';
import { HOLDERS } from './document.js';
import { controllerOf } from './documents.controller.js';
import { Documents } from './documents.js';
import { ErasuresSaga } from './erasures.saga.js';
import { Spool } from './spool.js';
import { DocumentStore } from './stores/document-store.js';
import { openDocumentStore } from './stores/open-document-store.js';

@Module({
  controllers: HOLDERS.map(controllerOf),
  providers: [
    {
      provide: DocumentStore,
      inject: [Settings],
      useFactory: ({ store, env }: Settings): Promise<DocumentStore> => openDocumentStore(store, env),
    },
    Documents,
    ErasuresSaga,
    Spool,
  ],
  exports: [Documents],
})
export class DocumentsModule {}
