import { describe, expect, it } from '@jest/globals';
import { neighbour, pointersOf } from './support/client.js';
import { nearRadar, smallRadar } from './support/radars.js';
import { openOffice } from './support/service.js';

describe('注1', () => {
  async function breached() {
    const office = await openOffice();
    const { staff } = office;
    const { id } = await staff.grant(await office.as('applicant').submit());
    await staff.license(neighbour(1000));
    const impact = await staff.act('/v1/incumbents/impact', smallRadar());
    expect(await staff.all('/v1/cases')).toEqual([]);
    expect((await staff.post('/v1/incumbents', smallRadar())).status).toBe(201);
    const cases = await staff.all('/v1/cases');
    expect(cases).toMatchObject([{ note: '注1', status: 'open', stationId: id, radarId: 'invented-near' }]);
    return {
      office,
      staff,
      id,
      impact,
      file: cases[0],
      close: (body) => staff.post(`/v1/cases/${cases[0].id}/closure`, { reason: '措置', ...body }),
    };
  }

  it('opens a case against each station over the limit, with the channel and the power that clear it', async () => {
    const { office, staff, file, impact } = await breached();
    expect(file.link.receivedDbm).toBeCloseTo(-67.66, 1);
    expect(file.clearance.candidate).toEqual({ channel: 17, swapped: false });
    // 52.34 dB under 200 W is 1.17 mW.
    expect(file.clearance.maxPowerW).toBeGreaterThan(0.001);
    expect(file.clearance.maxPowerW).toBeLessThan(0.00117);
    expect(file).toMatchObject(impact.cases[0]);
    expect(await staff.all('/v1/queue')).toMatchObject([{ task: 'case', id: file.id }]);
    expect(await office.as('applicant').all('/v1/cases')).toEqual([file]);
    expect(await office.as('applicant', 'invented-b').all('/v1/cases')).toEqual([]);
    expect((await office.as('applicant', 'invented-b').get(`/v1/cases/${file.id}`)).status).toBe(404);
  });

  it('closes with a power limit only if that clears the link, and puts it on the licence', async () => {
    const { staff, id, file, close } = await breached();
    expect((await close({ measure: 'power_limit', maxPowerW: 1 })).status).toBe(409);
    expect(pointersOf(await close({ measure: 'power_limit' }))).toEqual(['/maxPowerW']);
    const { maxPowerW } = file.clearance;
    expect((await close({ measure: 'power_limit', maxPowerW })).body).toMatchObject({
      status: 'closed',
      closure: { by: 'invented-examiner' },
    });
    expect((await staff.read(`/v1/stations/${id}`)).restrictions).toEqual([{ maxPowerW }]);
    expect((await close({ measure: 'other' })).status).toBe(409);
    expect(await staff.all('/v1/queue')).toEqual([]);
  });

  it('closes on a change of channel once that has taken effect', async () => {
    const { staff, id, file, close } = await breached();
    await staff.act(`/v1/licences/${id}/completion`);
    await staff.act(`/v1/licences/${id}/inspections`, { passed: true, reason: '合格' });
    expect((await close({ measure: 'station_changed' })).status).toBe(409);
    const { change } = await staff.act(`/v1/licences/${id}/changes`, {
      ...file.clearance.candidate,
      byOrder: true,
      reason: '注1',
    });
    await staff.grant(await staff.screened(change.applicationId));
    expect((await close({ measure: 'station_changed' })).status).toBe(200);
  });

  it('opens another when the radar changes, none when it is renamed, and closes once it is retired', async () => {
    const { staff, close } = await breached();
    const put = (radar) => staff.send('PUT', '/v1/incumbents/invented-near', radar);
    expect((await put(smallRadar({ licensee: '架空の新機構' }))).body).toMatchObject({ changed: 1 });
    expect(await staff.all('/v1/cases')).toHaveLength(1);
    await put(nearRadar());
    expect(await staff.all('/v1/cases')).toMatchObject([{}, { clearance: { candidate: null } }]);
    await staff.act('/v1/incumbents/invented-near/retirement');
    expect((await close({ measure: 'radar_changed' })).status).toBe(200);
    expect((await staff.read('/v1/stations/invented-near')).status).toBe('retired');
    expect((await put(nearRadar())).status).toBe(404);
  });

  it('also covers a general-purpose station licensed elsewhere, but not an undecided application', async () => {
    const { staff } = await openOffice();
    const undecided = await staff.submit();
    await staff.act(
      '/v1/incumbents',
      nearRadar({
        id: 'invented-elsewhere',
        class: 'general_purpose',
        'site.latitude': 25.5,
        'emissions.0.frequencyMhz': 9780,
        centreFrequencyMhz: 9780,
      }),
    );
    expect((await staff.act('/v1/incumbents/impact', smallRadar())).applicationsAtRisk).toEqual([undecided.id]);
    await staff.act('/v1/incumbents', smallRadar());
    expect(await staff.all('/v1/cases')).toMatchObject([{ stationId: 'invented-elsewhere', licenceId: null }]);
  });
});

describe('注2', () => {
  it('opens a case on a report, and closes it with a recorded measure', async () => {
    const { staff } = await openOffice();
    const { id } = await staff.license();
    const report = { stationId: id, description: '映像が乱れる' };
    expect(pointersOf(await staff.post('/v1/cases', { ...report, stationId: 'nobody' }))).toEqual(['/stationId']);
    const file = await staff.act('/v1/cases', report);
    expect(file).toMatchObject({ note: '注2', status: 'open', licenceId: id });
    await staff.act(`/v1/cases/${file.id}/closure`, { measure: 'power_limit', maxPowerW: 80, reason: '減力' });
    expect((await staff.read(`/v1/licences/${id}`)).restrictions).toEqual([
      { id: file.id, maxPowerW: 80, reason: '注2: 減力' },
    ]);
    expect(await staff.all('/v1/cases?status=open')).toEqual([]);
  });
});
