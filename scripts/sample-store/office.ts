import { randomUUID } from 'node:crypto';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { CommandBus, type Command } from '@nestjs/cqrs';
import type { ApplicationView } from '#app/applications/index';
import { loadLocalKey, signLocalToken } from '#app/platform/auth/local-key';
import { EventLog } from '#app/platform/log/event-log';
import type { History } from '#app/platform/log/feed';
import type { EventStore } from '#app/platform/store/event-store';
import { startService, type Service } from '#app/service';

/** The real service on a clock that moves only when it is set. */
export class Office {
  now = '2031-08-04T01:00:00Z';
  /** Runs ahead of each append, to bring about a race. */
  beforeAppend: ((type: string) => Promise<void>) | undefined;
  private service!: Service;
  private token!: string;

  static async open(DATA_DIR: string): Promise<Office> {
    const office = new Office();
    const clock = { now: (): Date => new Date(office.now) };
    const wrapStore = (store: EventStore): EventStore => ({
      ...store,
      async append(streamId, revision, events) {
        await office.beforeAppend?.(events[0].type);
        return store.append(streamId, revision, events);
      },
    });
    office.service = await startService({ DATA_DIR, PORT: '0', LOG_LEVEL: 'error' }, { clock, wrapStore });
    const key = loadLocalKey(join(DATA_DIR, 'local.key'));
    office.token = await signLocalToken(key, { subject: 'invented-examiner', roles: ['admin'] }, 3600);
    return office;
  }

  /** A POST when there is a body, else a GET that waits for a screening. */
  async call<Answer = ApplicationView>(path: string, body?: unknown): Promise<Answer> {
    const headers = {
      authorization: `Bearer ${this.token}`,
      'content-type': typeof body === 'string' ? 'text/plain' : 'application/json',
      ...(body ? { 'idempotency-key': randomUUID() } : { prefer: 'wait=30' }),
    };
    const response = await fetch(this.service.url + path, {
      method: body ? 'POST' : 'GET',
      headers,
      body: typeof body === 'string' ? body : JSON.stringify(body),
    });
    if (!response.ok) throw new Error(`${path} answered ${response.status}: ${await response.text()}`);
    return (await response.json()) as Answer;
  }

  /** Performs acts on one file in turn. Each is the last part of its path, with its body if that is more than a reason. */
  async act(path: string, ...acts: (string | [string, object])[]): Promise<void> {
    for (const [name, body] of acts.map((act) => (typeof act === 'string' ? ([act, {}] as const) : act))) {
      await this.call(`${path}/${name}`, { reason: '架空の理由', ...body });
    }
  }

  /** For a step that only another version's store or another schedule would call for. */
  async step(command: Command<unknown>): Promise<void> {
    await this.service.app.get(CommandBus).execute(command);
  }

  /** Waits for what a saga or the calendar brings about. */
  async until(path: string, type: string): Promise<void> {
    for (let tries = 0; tries < 600; tries++, await sleep(50)) {
      if ((await this.call<History>(`${path}/events`)).items.some((event) => event.type === type)) return;
    }
    throw new Error(`${path} never got ${type}`);
  }

  /** Until the timers and the sagas have had a turn and stored nothing. */
  async untilQuiet(): Promise<void> {
    const { store } = this.service.app.get(EventLog);
    for (let head = -1; head !== (head = await store.headPosition());) await sleep(5000);
  }

  close(): Promise<void> {
    return this.service.stop();
  }
}
