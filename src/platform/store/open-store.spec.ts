import { describe, expect, it } from '@jest/globals';
import { inspect } from 'node:util';
import { openStore, StoreRefusedError } from './open-store.js';
import { describeUrl } from './remote-store.js';

describe('a store URL', () => {
  it.each([
    ['mysql://office:hunter2@127.0.0.1/log', 'must start with sqlite:'],
    ['sqlite:', 'must start with sqlite:'],
    ['postgres://office:hunter2@127.0.0.1:port/log', 'The PostgreSQL URL cannot be used'],
    ['postgres://office:hunter2@127.0.0.1,127.0.0.1:port/log', 'The PostgreSQL URL cannot be used'],
    ['postgres://office:hunter2@127.0.0.1/log?sslmode=required', 'sslmode must be one of'],
    ['postgres://office:hunter2@127.0.0.1/log?target_session_attrs=writer', 'target_session_attrs must be one of'],
    ['kurrentdb://office:hunter2@127.0.0.1:port', 'The KurrentDB URL cannot be used'],
    ['esdb+discover://office:hunter2@127.0.0.1?tls=perhaps', 'The KurrentDB URL cannot be used'],
    ['kurrentdb://office:hunter2@127.0.0.1?tlsCAFile=missing.pem', 'Failed to load certificate file'],
  ])('%s is refused, without its password', async (url, message) => {
    const error = await openStore({ url, dataDir: '' }).catch((thrown) => thrown);
    expect(error).toBeInstanceOf(StoreRefusedError);
    expect(error.message).toContain(message);
    expect(inspect(error, { depth: 10 })).not.toContain('hunter2');
  });

  it.each([
    'postgres://office:hunter2@db:5432/log',
    'postgres://office:a@b/c?d#e@db:5432/log',
    'postgres://db:5432/log?sslmode=require&password=hunter@2',
  ])('%s is shown without its secrets', (url) => expect(describeUrl(url)).toBe('postgres://db:5432/log'));
});
