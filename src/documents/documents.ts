import { randomUUID } from 'node:crypto';
import { Injectable, type OnApplicationShutdown } from '@nestjs/common';
import { CommandBus } from '@nestjs/cqrs';
import type { AnyKind, AttachedDocument, FileState } from '../acts/index.js';
import { hasRole, type Caller } from '../platform/auth/caller.js';
import { parse } from '../platform/input/parse.js';
import { Aggregates, streamOf } from '../platform/log/aggregates.js';
import { idempotencyOf, type CommandContext } from '../platform/log/command-context.js';
import { EventLog } from '../platform/log/event-log.js';
import { keepAnswer, keptAnswer } from '../platform/log/kept-answers.js';
import { Logger } from '../platform/logger.js';
import { forbidden, invalidAt, Problem } from '../platform/problem.js';
import { t } from '../platform/words.js';
import { ATTACH, requireRoom } from './acts/attach.js';
import { DocumentDto, documentIn, rolesFor, type Attachment } from './document.js';
import { isAttachment } from './events.js';
import { Spool } from './spool.js';
import { DocumentStore, proven, type Bytes } from './stores/document-store.js';
import { NoStore } from './stores/no-store.js';

export interface Upload {
  bytes: Bytes;
  mediaType: string;
  /** The name and the kind, unchecked. It is asked after the last byte, since a form may send them after the file. */
  describe(): unknown;
  /** Taken as `Idempotency-Key` is. It stands here because a retry is known by its bytes. */
  idempotencyKey?: string;
}

export interface Attached {
  document: AttachedDocument;
  /** An earlier request under the same key attached it. */
  isReplay: boolean;
}

@Injectable()
export class Documents implements OnApplicationShutdown {
  constructor(
    private readonly aggregates: Aggregates,
    private readonly log: EventLog,
    private readonly bus: CommandBus,
    private readonly store: DocumentStore,
    private readonly spool: Spool,
    private readonly logger: Logger,
  ) {}

  /** Why every upload is refused, if it is: for a page to say so in place of its form. */
  get refusal(): Problem | undefined {
    return this.store instanceof NoStore ? this.store.refusal : undefined;
  }

  onApplicationShutdown(): void {
    this.store.close();
  }

  async list(kind: AnyKind, fileId: string, caller: Caller): Promise<AttachedDocument[]> {
    return (await this.fileFor(kind, fileId, caller)).documents;
  }

  async open(
    kind: AnyKind,
    fileId: string,
    id: string,
    caller: Caller,
  ): Promise<{ document: AttachedDocument; bytes: Bytes }> {
    const current = async (): Promise<AttachedDocument> => {
      const document = documentIn(await this.fileFor(kind, fileId, caller), id);
      if (document.erasure) throw new Problem(410, t('この書類は消去されています。', 'This document has been erased.'));
      return document;
    };
    const document = await current();
    const bytes = await this.store.read(document).catch((error: unknown) => this.unavailable(error));
    if (bytes) return { document, bytes: proven(bytes, document) };
    // It may have been erased this moment.
    await current();
    throw new Problem(
      500,
      t(
        '書類の内容が保存先に見つかりません。システム管理者に連絡してください。',
        `The bytes of the document ${id} are missing from their store. The operator should run "verify".`,
      ),
    );
  }

  async attach(kind: AnyKind, fileId: string, upload: Upload, context: CommandContext): Promise<Attached> {
    // What can be refused without the bytes is refused before them.
    const file = await this.fileFor(kind, fileId, context.caller);
    if (this.refusal) throw this.refusal;
    if (upload.idempotencyKey === undefined) requireRoom(file);

    const id = randomUUID();
    try {
      const { bytes, sha256 } = await this.spool.receive(id, upload.bytes).catch((error) => this.unavailable(error));
      if (bytes === 0) throw invalidAt('', t('ファイルの内容が空です。', 'The document must not be empty'));
      const { name, kind: documentKind } = parse(DocumentDto, upload.describe());
      const content = { name, kind: documentKind, mediaType: upload.mediaType, bytes, sha256 };
      const { idempotencyKey: key } = upload;
      const request = [streamOf(kind, fileId), JSON.stringify(content)];
      const idempotency = key === undefined ? undefined : idempotencyOf(context.caller, key, ...request);
      const kept = idempotency && (await keptAnswer<{ body: AttachedDocument }>(this.log.store, idempotency));
      if (kept) return { document: kept.body, isReplay: true };

      const document = await this.record(kind, fileId, { id, ...content }, { ...context, idempotency });
      if (idempotency) await keepAnswer(this.log.store, idempotency, { body: document });
      return { document, isReplay: document.id !== id };
    } finally {
      await this.spool.discard(id);
    }
  }

  /** The bytes, and then the event. Each attempt has an id of its own, so one that fails takes back only its own. */
  private async record(
    kind: AnyKind,
    fileId: string,
    attachment: Attachment,
    context: CommandContext,
  ): Promise<AttachedDocument> {
    const { id, sha256, bytes } = attachment;
    const streamId = streamOf(kind, fileId);
    let file: FileState;
    try {
      await this.spool.deliver({ id, sha256, bytes, streamId }).catch((error: unknown) => this.unavailable(error));
      file = (await this.bus.execute(new (ATTACH.get(kind)!)(fileId, attachment, context))) as FileState;
    } catch (error) {
      // After any other failure the event may have been stored.
      if (error instanceof Problem) await this.spool.revoke(attachment);
      throw error;
    }
    if (file.documents.some((document) => document.id === id)) {
      await this.spool.confirm(attachment);
      return documentIn(file, id);
    }
    // The stream already had the key.
    await this.spool.revoke(attachment);
    const events = (await this.log.readStream(streamId)).filter(isAttachment);
    const first = events.find(({ metadata }) => metadata.idempotency?.key === context.idempotency?.key)!;
    return documentIn(file, (first.data as Attachment).id);
  }

  private fileFor(kind: AnyKind, id: string, caller: Caller): Promise<FileState> {
    if (!hasRole(caller, ...rolesFor(kind))) throw forbidden(rolesFor(kind));
    return this.aggregates.get(kind, id, caller) as Promise<FileState>;
  }

  private unavailable(err: unknown): never {
    if (err instanceof Problem) throw err;
    this.logger.error({ err, place: this.store.place }, 'The store of documents failed');
    throw new Problem(
      503,
      t(
        '書類の保存先を利用できません。しばらくしてからやり直してください。',
        'The store of documents is unavailable or full. Nothing has changed: try again later.',
      ),
    );
  }
}
