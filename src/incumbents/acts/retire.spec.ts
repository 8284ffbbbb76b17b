import { describe, expect, it } from '@jest/globals';
import { nearRadar } from '../../../test/support/radars.js';
import { openOffice } from '../../../test/support/service.js';

describe('retiring an incumbent', () => {
  it('frees the channels that it blocked, and cannot be done twice', async () => {
    const { staff } = await openOffice();
    await staff.act('/v1/incumbents', nearRadar());
    const retire = () => staff.post('/v1/incumbents/invented-near/retirement', { reason: '運用を終了したため' });
    expect((await retire()).body).toEqual({ id: 'invented-near', status: 'retired', revision: 2 });
    expect((await staff.submit()).assignment.channel).toBe(19);
    expect((await retire()).status).toBe(404);
  });
});
