import { afterEach, beforeEach, describe, expect, it } from '@jest/globals';
import { StoreUnavailableError } from '../../src/platform/store/event-store.js';
import { openStore } from '../../src/platform/store/open-store.js';
import { makeCertificates } from '../support/certificates.js';
import { startKurrentStandIn } from '../support/kurrent/stand-in.js';
import { scratch } from '../support/record.js';
import { startProxy } from '../support/services-proxy.js';
import { anEvent } from '../support/store-contract-events.js';

describe('the real KurrentDB client over TLS, against a stand-in that asks for a password', () => {
  let server, proxy, caFile;
  beforeEach(async () => {
    const tls = await makeCertificates(scratch());
    ({ caFile } = tls);
    server = await startKurrentStandIn(tls);
    proxy = await startProxy(server.url);
  });
  afterEach(() => Promise.all([server.down(), proxy.stop()]));

  const open = (written) =>
    openStore({
      url: `kurrentdb://office:${written}@localhost:${new URL(proxy.url).port}?tlsCAFile=${caFile}`,
      dataDir: '',
    });

  it.each([
    ['a@b/c=d#e', 'a%40b%2Fc%3Dd%23e'],
    ['a@b/c=d#e:f?g', 'a@b/c=d#e:f?g'],
    ['100%', '100%'],
    ['%40 合言葉', encodeURIComponent('%40 合言葉')],
  ])('appends and reads with the password %s, written %s', async (password, written) => {
    server.login = `office:${password}`;
    const store = await open(written);
    await store.append('a', 0, [anEvent()]);
    expect([(await store.readStream('a')).length, (await store.readAll(0, 10)).length]).toEqual([1, 1]);
    await store.close();
  });

  it.each(['password', 'permission'])('opens no more connections for refusals of the %s', async (what) => {
    server.login = 'office:first';
    const store = await open('first');
    await store.append('a', 0, [anEvent()]);
    const before = proxy.connectionsMade();
    Object.assign(server, what === 'password' ? { login: 'office:second' } : { deniesAccess: true });
    for (let round = 0; round < 10; round++) {
      await expect(store.readStream('a')).rejects.toThrow(StoreUnavailableError);
      await expect(store.append('a', 1, [anEvent()])).rejects.toThrow(StoreUnavailableError);
    }
    Object.assign(server, { login: 'office:first', deniesAccess: false });
    await store.append('a', 1, [anEvent()]);
    expect(proxy.connectionsMade()).toBe(before);
    await store.close();
  });
});
