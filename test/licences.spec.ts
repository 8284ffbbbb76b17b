import { describe, expect, it } from '@jest/globals';
import { application, BOTH_NOTES, eventually, neighbour, pointersOf } from './support/client.js';
import { openOffice, TestClock } from './support/service.js';

const PASS = { passed: true, reason: '合格' };
const GRANT = { granted: true, reason: '適合' };

async function officeAt(instant, env = {}) {
  const clock = new TestClock(instant);
  const office = await openOffice(env, { clock });
  const { staff } = office;
  return {
    office,
    clock,
    staff,
    /** The channel that a new station would get, a step north of this place. */
    channelNear: async (steps) => (await staff.act('/v1/screenings', neighbour(steps + 1))).assignment?.channel,
    /** Requests a change and gives its application, screened. */
    change: async (id, body) =>
      staff.screened((await staff.act(`/v1/licences/${id}/changes`, { reason: '変更', ...body })).change.applicationId),
    count: async (id, type) =>
      (await staff.read(`/v1/licences/${id}/events`)).items.filter((event) => event.type === type).length,
  };
}

describe('one station, from application to expiry', () => {
  it('keeps both notes throughout, frees its channel, and is right in the register at every instant', async () => {
    const { office, clock, staff, change, channelNear, count } = await officeAt('2027-01-12T01:00:00Z');
    const { id } = await staff.grant(await office.as('applicant').submit());
    const path = `/v1/licences/${id}`;

    clock.set('2027-04-01T01:00:00Z');
    await office.as('applicant').act(`${path}/completion`);
    expect(await staff.all('/v1/queue')).toMatchObject([{ task: 'inspection', id }]);
    expect((await staff.act(`${path}/inspections`, { passed: false, reason: '不合格' })).status).toBe('provisional');
    const { record } = await staff.act(`${path}/inspections`, PASS);
    expect(record).toEqual({
      licence: { date: '2027-04-01', number: 'O-LR-000001' },
      licensee: { name: '架空レーダー観測株式会社', address: '沖縄県宮古島市架空町9-7' },
      stationClass: { name: '無線標定陸上局', code: 'LR' },
      purpose: '公共業務用',
      communication: { counterpart: null, matter: '気象業務に関する事項（気象警報に関する事項を除く。）' },
      site: application().site,
      term: { startsOn: '2027-04-01', expiresOn: '2032-03-31' },
      callName: 'きしょうレーダー1',
      emissions: [
        { type: 'Q0N', frequencyMhz: 9793.75 },
        { type: 'P0N', frequencyMhz: 9796.25 },
      ],
      power: [
        { type: 'Q0N', peakPowerW: 200 },
        { type: 'P0N', peakPowerW: 200 },
      ],
      operatingHours: '常時',
      conditions: BOTH_NOTES,
    });

    // 555 km north, so that the two sites cannot protect each other's channel.
    clock.set('2029-06-01T01:00:00Z');
    await staff.grant(await change(id, { site: neighbour(500).site }));
    expect([await channelNear(0), await channelNear(500)]).toEqual([18, 18]);
    clock.set('2029-09-03T01:00:00Z');
    await staff.act(`${path}/completion`);
    await staff.act(`${path}/inspections`, PASS);
    expect([await channelNear(0), await channelNear(500)]).toEqual([19, 18]);

    clock.set('2031-09-30T14:59:59Z');
    const early = await staff.post(`${path}/renewal`, { reason: '継続' });
    expect(early).toMatchObject({ status: 409, body: { detail: expect.stringContaining('2031-10-01 to 2032-01-05') } });
    clock.set('2031-09-30T15:00:00Z');
    await eventually(async () => expect(await count(id, 'RenewalWindowOpened')).toBe(1));
    clock.set('2031-11-04T01:00:00Z');
    await staff.act(`${path}/renewal`);
    expect((await staff.act(`${path}/renewal-decision`, GRANT)).record).toMatchObject({
      licence: { number: 'O-LR-000001' },
      term: { startsOn: '2032-04-01', expiresOn: '2037-03-31' },
    });

    await office.restart(() => clock.set('2037-05-20T01:00:00Z'));
    await eventually(async () => expect(await channelNear(500)).toBe(19));
    await office.restart();
    expect(await staff.read(path)).toMatchObject({
      status: 'expired',
      conditions: BOTH_NOTES,
      possible: ['ownership', 'appeals'],
    });
    expect([await count(id, 'RenewalWindowOpened'), await count(id, 'LicenceExpired')]).toEqual([2, 1]);

    expect((await staff.get(`/v1/stations/${id}?asOf=2027-01-12T00:59:59Z`)).status).toBe(404);
    for (const [asOf, status, latitude, expiresOn] of [
      ['2027-01-12T01:00:00Z', 'provisional', 24.79, undefined],
      ['2027-04-01T01:00:00Z', 'licensed', 24.79, '2032-03-31'],
      ['2029-09-03T00:59:59Z', 'licensed', 24.79, '2032-03-31'],
      ['2029-09-03T01:00:00Z', 'licensed', 29.79, '2032-03-31'],
      ['2031-11-04T01:00:00Z', 'licensed', 29.79, '2037-03-31'],
      ['2037-03-31T14:59:59Z', 'licensed', 29.79, '2037-03-31'],
      ['2037-03-31T15:00:00Z', 'expired', 29.79, '2037-03-31'],
    ]) {
      const [entry, ...more] = await staff.all(`/v1/stations?status=all&asOf=${asOf}`);
      expect([asOf, entry.status, entry.site.latitude, entry.expiresOn, more]).toEqual([
        asOf,
        status,
        latitude,
        expiresOn,
        [],
      ]);
      expect(entry.conditions).toEqual(BOTH_NOTES);
    }
    expect(await staff.all('/v1/stations')).toEqual([]);
  });
});

describe('before completion', () => {
  it('refuses the licence two weeks after the deadline, moved past the New Year closure', async () => {
    const { clock, staff, channelNear, count } = await officeAt('2027-06-01T01:00:00Z');
    const { id } = await staff.grant(await staff.submit(), { completionDeadline: '2027-11-30' });
    expect(
      (await staff.post(`/v1/licences/${id}/extension`, { completionDeadline: '2027-11-30', reason: 'x' })).status,
    ).toBe(422);
    const extended = await staff.act(`/v1/licences/${id}/extension`, {
      completionDeadline: '2027-12-15',
      reason: '遅延',
    });
    expect(extended.completionNoticeDueOn).toBe('2028-01-04');

    clock.set('2028-01-04T14:59:59Z');
    expect((await staff.act(`/v1/licences/${id}/emission-stop`)).status).toBe('provisional');
    clock.set('2028-01-04T15:00:00Z');
    // Sent before the timer can have noticed.
    expect((await staff.post(`/v1/licences/${id}/completion`, { reason: '落成' })).status).toBe(409);
    await eventually(async () => expect(await channelNear(0)).toBe(19));
    expect((await staff.read(`/v1/licences/${id}`)).status).toBe('refused');
    expect(await count(id, 'LicenceRefused')).toBe(1);
  });

  it('permits a design change, which cannot be amended into one of frequency or power', async () => {
    const { staff, change } = await officeAt('2027-06-01T01:00:00Z');
    const { id } = await staff.grant(await staff.submit());
    const request = (body) => staff.post(`/v1/licences/${id}/changes`, { reason: '変更', ...body });
    const weaker = application({ 'transmitter.emissions.0.peakPowerW': 100 });
    expect(pointersOf(await request({}))).toEqual(['']);

    const design = await change(id, { site: application({ 'site.antennaHeightM': 40 }).site });
    expect(design).toMatchObject({ kind: 'design', licenceId: id, conditions: BOTH_NOTES });
    expect((await staff.post(`/v1/applications/${design.id}/amendments`, weaker)).status).toBe(422);
    expect((await staff.post(`/v1/applications/${design.id}/channel`, { channel: 3, reason: 'x' })).status).toBe(409);
    expect((await staff.post(`/v1/licences/${id}/completion`, { reason: '落成' })).status).toBe(409);
    await staff.grant(design);
    expect(await staff.read(`/v1/licences/${id}`)).toMatchObject({
      change: null,
      particulars: { site: { antennaHeightM: 40 } },
    });
  });

  it('does not let a design change move to another channel when its own is taken', async () => {
    const { staff, change } = await officeAt('2027-06-01T01:00:00Z');
    const { id } = await staff.grant(await staff.submit());
    await staff.submit(neighbour(501));
    expect(await change(id, { site: neighbour(500).site })).toMatchObject({
      status: 'needs_correction',
      assignment: null,
    });
  });
});

describe('changes to a licensed station', () => {
  it('puts a change of frequency or power into effect at once, and frees the old channel', async () => {
    const { staff, change, channelNear } = await officeAt('2027-06-01T01:00:00Z');
    const { id } = await staff.license();
    await staff.grant(
      await change(id, {
        channel: 4,
        transmitter: application({ 'transmitter.emissions.0.peakPowerW': 150 }).transmitter,
      }),
    );
    expect(await staff.read(`/v1/stations/${id}`)).toMatchObject({
      channel: 4,
      emissions: [{ peakPowerW: 150 }, {}],
      conditions: BOTH_NOTES,
    });
    expect(await channelNear(0)).toBe(19);
  });

  it('finds another channel for a move when its own is taken there, and frees it if the move is given up', async () => {
    const { staff, change, channelNear } = await officeAt('2027-06-01T01:00:00Z');
    const { id } = await staff.license();
    await staff.submit(neighbour(499));
    expect((await staff.grant(await change(id, { site: neighbour(500).site }))).assignment.channel).toBe(18);
    expect(await channelNear(500)).toBe(17);
    expect(await staff.act(`/v1/licences/${id}/change-withdrawal`)).toMatchObject({
      change: null,
      assignment: { channel: 19 },
    });
    expect([await channelNear(0), await channelNear(500)]).toEqual([18, 18]);
  });

  it('leaves the licence as it was after a refusal, and keeps the licensee out of an order', async () => {
    const { office, staff, change } = await officeAt('2027-06-01T01:00:00Z');
    const licensee = office.as('applicant', 'invented-examiner');
    const { id } = await staff.license();
    expect((await licensee.post(`/v1/licences/${id}/changes`, { channel: 2, byOrder: true, reason: 'x' })).status).toBe(
      403,
    );
    const order = await change(id, { channel: 2, byOrder: true });
    expect((await licensee.post(`/v1/applications/${order.id}/withdrawal`, { reason: 'x' })).status).toBe(403);
    await staff.act(`/v1/applications/${order.id}/refusal`);
    expect(await staff.read(`/v1/licences/${id}`)).toMatchObject({ change: null, assignment: { channel: 19 } });
  });

  it.each(['closure', 'revocation'])('ends an open change too on %s, and frees both channels', async (act) => {
    const { staff, change, channelNear } = await officeAt('2027-06-01T01:00:00Z');
    const { id } = await staff.license();
    const move = await change(id, { site: neighbour(500).site });
    await staff.act(`/v1/licences/${id}/${act}`);
    expect((await staff.screened(move.id)).status).toBe('withdrawn');
    await eventually(async () => expect([await channelNear(0), await channelNear(500)]).toEqual([19, 19]));
  });
});

describe('succession', () => {
  const successor = (set = {}) => ({ ...application().applicant, name: '架空承継株式会社', ...set });

  it('applies the applicant criteria to a transfer, and hands the licence over with both notes', async () => {
    const { office, staff } = await officeAt('2027-06-01T01:00:00Z');
    const { id } = await staff.license();
    const path = `/v1/licences/${id}`;
    const file = (to) =>
      staff.act(`${path}/succession`, { kind: 'transfer', successor: to, owner: 'invented-b', reason: '譲渡' });

    await file(successor({ kind: 'local_government' }));
    expect((await staff.post(`${path}/succession-decision`, GRANT)).status).toBe(409);
    expect(
      (await staff.act(`${path}/succession-decision`, { granted: false, reason: '不適格' })).appealNotice,
    ).not.toBeNull();
    await file(successor());
    await staff.act(`${path}/succession-decision`, GRANT);

    expect(await office.as('applicant', 'invented-b').all('/v1/licences')).toMatchObject([
      { id, conditions: BOTH_NOTES },
    ]);
    expect((await office.as('applicant', 'invented-examiner').get(path)).status).toBe(404);
    const blocked = await staff.act('/v1/screenings', application());
    expect(JSON.stringify(blocked.remedies)).toContain('架空承継株式会社');
  });

  it('passes by notice to the heir of an individual, and of nobody else', async () => {
    const { staff } = await officeAt('2027-06-01T01:00:00Z');
    const individual = { kind: 'individual', corporateNumber: undefined, name: '（架空の個人）' };
    const notice = {
      kind: 'inheritance',
      successor: successor({ ...individual, name: '（架空の相続人）' }),
      owner: 'heir',
      reason: '相続',
    };
    const company = await staff.license();
    expect(pointersOf(await staff.post(`/v1/licences/${company.id}/succession`, notice))).toEqual(['/kind']);
    const { id } = await staff.license(neighbour(1, { applicant: successor(individual) }));
    expect((await staff.act(`/v1/licences/${id}/succession`, notice)).record.licensee.name).toBe('（架空の相続人）');
  });
});

describe('supervision and the term', () => {
  it('suspends for three months at most, keeps the channel, and ends by itself on 1 March of a leap year', async () => {
    const { clock, staff, channelNear, count } = await officeAt('2027-11-30T01:00:00Z');
    const { id } = await staff.license();
    const path = `/v1/licences/${id}`;
    expect(pointersOf(await staff.post(`${path}/suspension`, { until: '2028-03-01', reason: '違反' }))).toEqual([
      '/until',
    ]);
    expect(await staff.act(`${path}/suspension`, { until: '2028-02-29', reason: '違反' })).toMatchObject({
      status: 'suspended',
      mayOperate: false,
    });
    await staff.act(`${path}/restrictions`, { operatingHours: '9時から17時まで', until: '2028-01-31', reason: '違反' });
    expect(await channelNear(0)).toBe(18);

    clock.set('2028-02-29T14:59:59Z');
    await eventually(async () =>
      expect(await staff.read(path)).toMatchObject({ status: 'suspended', restrictions: [] }),
    );
    clock.set('2028-02-29T15:00:00Z');
    await eventually(async () => expect((await staff.read(path)).status).toBe('licensed'));
    expect(await count(id, 'SuspensionEnded')).toBe(1);
  });

  it('stops emission and restricts until lifted, and says what is possible instead of an impossible act', async () => {
    const { staff } = await officeAt('2027-06-01T01:00:00Z');
    const path = `/v1/licences/${(await staff.license()).id}`;
    const wrong = await staff.post(`${path}/emission-resumption`, { reason: 'x' });
    expect(wrong.status).toBe(409);
    expect(wrong.body.possible).toEqual(
      expect.arrayContaining([
        'changes',
        'succession',
        'emission-stop',
        'suspension',
        'restrictions',
        'closure',
        'revocation',
      ]),
    );
    expect(wrong.body.possible).not.toContain('emission-resumption');
    expect((await staff.act(`${path}/emission-stop`)).mayOperate).toBe(false);
    expect((await staff.act(`${path}/emission-resumption`)).mayOperate).toBe(true);
    expect(pointersOf(await staff.post(`${path}/restrictions`, { maxPowerW: 200, reason: 'x' }))).toEqual([
      '/maxPowerW',
    ]);
    expect(
      (await staff.act(`${path}/restrictions`, { emissionTypes: ['PON'], reason: 'x' })).restrictions,
    ).toMatchObject([{ emissionTypes: ['P0N'] }]);
    expect((await staff.act(`${path}/restriction-lifting`)).restrictions).toEqual([]);
  });

  it('ends on the common 30 November, or earlier on request, with a number of its own', async () => {
    const { staff } = await officeAt('2027-06-01T01:00:00Z', { COMMON_EXPIRY_YEAR: '2024' });
    const [common, short] = [
      await staff.license(),
      await staff.license(neighbour(1), { requestedExpiresOn: '2027-06-20' }),
    ];
    expect([common.record.term.expiresOn, short.record.term.expiresOn]).toEqual(['2029-11-30', '2027-06-20']);
    expect(common.record.licence.number).not.toBe(short.record.licence.number);
    expect(short.possible).toContain('renewal');
  });
});
