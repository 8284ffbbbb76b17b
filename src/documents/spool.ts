import { createHash } from 'node:crypto';
import { mkdir, readdir, readFile, rm, stat, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { Injectable, type OnModuleDestroy, type OnModuleInit } from '@nestjs/common';
import { LIMITS } from '../platform/limits.js';
import { EventLog } from '../platform/log/event-log.js';
import { Logger } from '../platform/logger.js';
import { tooLarge } from '../platform/http/bodies.js';
import { Settings } from '../platform/settings.js';
import { isAttachment } from './events.js';
import { DocumentStore, type Address, type Bytes } from './stores/document-store.js';

/** Bytes that may be in the store, while their event may not be in the log. */
type Pending = Address & { streamId: string };

/** Far longer than an append whose answer was lost can still take effect on a server. */
const DOUBT_MS = 3_600_000;

/**
 * This instance's uploads under way, in `DATA_DIR/uploads`. A document's hash is known only at its last byte, so it
 * lands here first. A note here then outlives a crash between the store and the log, and a sweep settles it.
 */
@Injectable()
export class Spool implements OnModuleInit, OnModuleDestroy {
  private readonly folder: string;
  private timer: NodeJS.Timeout | undefined;

  constructor(
    settings: Settings,
    private readonly store: DocumentStore,
    private readonly log: EventLog,
    private readonly logger: Logger,
  ) {
    this.folder = join(settings.dataDir, 'uploads');
  }

  async onModuleInit(): Promise<void> {
    for (const name of await this.names()) if (!isNote(name)) await rm(join(this.folder, name), { force: true });
    await this.sweep(this.log.store.shared ? DOUBT_MS : -Infinity);
    this.timer = setInterval(() => void this.sweep(DOUBT_MS), DOUBT_MS).unref();
  }

  onModuleDestroy(): void {
    clearInterval(this.timer);
  }

  async receive(id: string, source: Bytes): Promise<Address> {
    const hash = createHash('sha256');
    let bytes = 0;
    async function* counted(): Bytes {
      for await (const chunk of source) {
        if ((bytes += chunk.length) > LIMITS.documentBytes) throw tooLarge(LIMITS.documentBytes);
        hash.update(chunk);
        yield chunk;
      }
    }
    await mkdir(this.folder, { recursive: true, mode: 0o700 });
    await writeFile(this.fileOf(id), counted(), { mode: 0o600 });
    return { id, bytes, sha256: hash.digest('hex') };
  }

  /** Makes what was received durable in the store. End with `confirm` or `revoke`, or leave the doubt to the sweep. */
  async deliver(pending: Pending): Promise<void> {
    await writeFile(this.noteOf(pending.id), JSON.stringify(pending), { mode: 0o600 });
    await this.store.put(pending, this.fileOf(pending.id));
  }

  /** Its event is in the log. */
  async confirm({ id }: Address): Promise<void> {
    await rm(this.noteOf(id), { force: true });
  }

  /** Its event is not in the log, and never will be. What fails here is left to the sweep. */
  async revoke(address: Address): Promise<void> {
    try {
      await this.store.remove(address);
      await rm(this.noteOf(address.id), { force: true });
    } catch (err) {
      this.logger.warn({ err, documentId: address.id }, 'The bytes of a failed upload are left for later');
    }
  }

  async discard(id: string): Promise<void> {
    await rm(this.fileOf(id), { force: true });
  }

  private async sweep(olderThanMs: number): Promise<void> {
    try {
      for (const name of (await this.names()).filter(isNote)) {
        const note = join(this.folder, name);
        if (Date.now() - (await stat(note)).mtimeMs > olderThanMs) await this.settle(note);
      }
    } catch (err) {
      this.logger.warn({ err }, 'Unfinished uploads are left for later');
    }
  }

  private async settle(note: string): Promise<void> {
    const text = await readFile(note, 'utf8');
    // Cut short, so nothing followed it.
    if (!text.endsWith('}')) return rm(note);
    const pending = JSON.parse(text) as Pending;
    const events = await this.log.readStream(pending.streamId);
    const isRecorded = events.some((event) => isAttachment(event) && event.data.id === pending.id);
    await (isRecorded ? this.confirm(pending) : this.revoke(pending));
  }

  private names(): Promise<string[]> {
    return readdir(this.folder).catch(() => []);
  }

  private fileOf(id: string): string {
    return join(this.folder, id);
  }

  private noteOf(id: string): string {
    return join(this.folder, `${id}.json`);
  }
}

const isNote = (name: string): boolean => name.endsWith('.json');
