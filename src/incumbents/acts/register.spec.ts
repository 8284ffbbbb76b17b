import { describe, expect, it } from '@jest/globals';
import { smallRadar } from '../../../test/support/radars.js';
import { openOffice } from '../../../test/support/service.js';

// These acts are on the band ledger itself, so they are taken through the service.
describe('registering incumbents', () => {
  it('given none, adds one; given the same, changes nothing; given another under that id, replaces it', async () => {
    const { staff } = await openOffice();
    const register = (set?) => staff.act('/v1/incumbents', smallRadar(set));
    expect(await register()).toMatchObject({ added: 1, changed: 0, revision: 1 });
    expect(await register()).toMatchObject({ added: 0, unchanged: 1, revision: 1 });
    expect(await register({ 'antenna.gainDbi': 35 })).toMatchObject({ changed: 1, revision: 2 });
  });

  it('changes by id only a station that is there', async () => {
    const { staff } = await openOffice();
    const change = (set?) => staff.send('PUT', '/v1/incumbents/invented-near', smallRadar(set));
    expect((await change()).status).toBe(404);
    await staff.act('/v1/incumbents', smallRadar());
    expect((await change({ id: 'invented-other' })).status).toBe(422);
    expect((await change({ 'antenna.gainDbi': 35 })).body).toMatchObject({ changed: 1 });
  });
});
