import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import type { ApplicationView } from '#app/applications/index';
import { loadLocalKey, signLocalToken } from '#app/platform/auth/local-key';
import type { History } from '#app/platform/log/feed';
import { startService, type Service } from '#app/service';

/** The real service on a clock that moves only when it is set. */
export class Office {
  now = '2027-01-12T01:00:00Z';
  private service!: Service;
  private token!: string;
  private commands = 0;

  static async open(DATA_DIR: string): Promise<Office> {
    const office = new Office();
    const clock = { now: (): Date => new Date(office.now) };
    office.service = await startService({ DATA_DIR, PORT: '0', LOG_LEVEL: 'error' }, { clock });
    const key = loadLocalKey(join(DATA_DIR, 'local.key'));
    office.token = await signLocalToken(key, { subject: 'invented-examiner', roles: ['admin'] }, 3600);
    return office;
  }

  /** A POST when there is a body, else a GET that waits for a screening. */
  async call<Answer = ApplicationView>(path: string, body?: unknown): Promise<Answer> {
    const headers = {
      authorization: `Bearer ${this.token}`,
      'content-type': 'application/json',
      ...(body ? { 'idempotency-key': `sample-${++this.commands}` } : { prefer: 'wait=30' }),
    };
    const response = await fetch(this.service.url + path, {
      method: body ? 'POST' : 'GET',
      headers,
      body: JSON.stringify(body),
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

  /** Waits for what a saga or the calendar brings about. */
  async until(path: string, type: string): Promise<void> {
    for (let tries = 0; tries < 600; tries++, await sleep(50)) {
      if ((await this.call<History>(`${path}/events`)).items.some((event) => event.type === type)) return;
    }
    throw new Error(`${path} never got ${type}`);
  }

  close(): Promise<void> {
    return this.service.stop();
  }
}
