import { describe, expect, it } from '@jest/globals';
import { application, BOTH_NOTES, eventually, grantOf, neighbour, pointersOf } from './support/client.js';
import { nearRadar, smallRadar } from './support/radars.js';
import { openOffice, TestClock } from './support/service.js';

const outcomeOf = ({ screening }, id) => screening.criteria.find((criterion) => criterion.id === id).outcome;
const typesIn = async (client, id) =>
  (await client.read(`/v1/applications/${id}/events`)).items.map(({ type }) => type);
const OVERPOWERED = { 'transmitter.emissions.0.peakPowerW': 500 };

describe('from submission to grant', () => {
  it('assigns CH19, attaches both notes, and opens a provisional licence that is in the register at once', async () => {
    const office = await openOffice({}, { clock: new TestClock('2027-03-10T01:00:00Z') });
    const applicant = office.as('applicant');
    const receipt = await applicant.post('/v1/applications', application());
    const { id } = receipt.body;
    expect(receipt).toMatchObject({ status: 202, body: { status: 'submitted' } });
    expect(receipt.headers.get('location')).toBe(`/v1/applications/${id}`);

    const screened = await applicant.screened(id);
    const carriers = [
      { type: 'Q0N', frequencyMhz: 9793.75 },
      { type: 'P0N', frequencyMhz: 9796.25 },
    ];
    const assignment = { channel: 19, swapped: false, carriers };
    expect(screened).toMatchObject({
      status: 'awaiting_decision',
      assignment,
      conditions: BOTH_NOTES,
      licenceId: null,
    });
    expect(await office.staff.all('/v1/stations')).toEqual([]);

    expect(await office.staff.grant(screened)).toMatchObject({
      status: 'granted',
      licenceId: id,
      grant: { by: 'invented-examiner' },
    });
    const granted = { id, status: 'provisional', assignment, conditions: BOTH_NOTES };
    expect(await applicant.read(`/v1/licences/${id}`)).toMatchObject({
      ...granted,
      completionDeadline: '2028-03-10',
      operatingHours: '常時',
    });
    expect(await office.staff.all('/v1/stations')).toMatchObject([granted]);
    expect(await typesIn(applicant, id)).toEqual([
      'ApplicationSubmitted',
      'ApplicationScreened',
      'ChannelAssigned',
      'ConditionAttached',
      'ConditionAttached',
      'DecisionRequested',
      'ApplicationGranted',
    ]);
  });

  it('grants nothing without an accepting finding on each point of review, or on a superseded screening', async () => {
    const { staff } = await openOffice();
    const first = await staff.submit();
    const path = `/v1/applications/${first.id}`;
    const { screeningId, findings } = grantOf(first);
    expect(first.needsReview).toEqual(['site', 'site.elevation', 'protection.cs']);

    const statusWith = async (changed) =>
      (await staff.post(`${path}/grant`, { screeningId, findings: changed })).status;
    expect(await statusWith(findings.slice(1))).toBe(409);
    expect(await statusWith([...findings, { ...findings[0], accepted: false }])).toBe(409);
    expect(await statusWith([...findings, { criterion: 'purpose', accepted: false, reason: '疑義' }])).toBe(409);
    expect(await statusWith([...findings, { ...findings[0], criterion: 'colour' }])).toBe(422);
    expect(await statusWith(findings.map((finding) => ({ ...finding, reason: ' ' })))).toBe(422);

    await staff.act(`${path}/amendments`, application({ 'site.antennaHeightM': 21 }));
    const second = await staff.screened(first.id);
    expect(await statusWith(findings)).toBe(409);
    expect(second.conditions).toEqual(BOTH_NOTES);
    expect((await staff.grant(second)).status).toBe('granted');
    expect(await staff.post(`${path}/withdrawal`, { reason: 'x' })).toMatchObject({
      status: 409,
      body: { possible: ['appeals'] },
    });
  });

  it("keeps an examiner's own condition beside the notes, through to the licence", async () => {
    const { staff } = await openOffice();
    const screened = await staff.submit();
    await staff.act(`/v1/applications/${screened.id}/conditions`, { text: '夜間は運用しないこと。', reason: '試験' });
    await staff.grant(screened, { callName: 'みやこ', completionDeadline: '2099-01-05' });
    expect(await staff.read(`/v1/licences/${screened.id}`)).toMatchObject({
      conditions: [...BOTH_NOTES, { code: '附款1', text: '夜間は運用しないこと。' }],
      callName: 'みやこ',
      completionDeadline: '2099-01-05',
    });
  });

  it('lets an examiner file for an applicant, who then owns the file', async () => {
    const office = await openOffice();
    const { id } = await office.staff.act('/v1/applications?onBehalfOf=invented-b', application());
    expect((await office.as('applicant', 'invented-b').get(`/v1/applications/${id}`)).status).toBe(200);
    expect((await office.as('applicant', 'invented-c').get(`/v1/applications/${id}`)).status).toBe(404);
    expect(await office.as('applicant', 'invented-c').all('/v1/applications')).toEqual([]);
    expect((await office.as('applicant').post('/v1/applications?onBehalfOf=invented-b', application())).status).toBe(
      403,
    );
  });
});

describe('correction, refusal and withdrawal', () => {
  it('holds no channel while a criterion is not met, and refuses with drafted reasons', async () => {
    const { staff } = await openOffice();
    const failed = await staff.submit(application({ ...OVERPOWERED, 'applicant.kind': 'local_government' }));
    expect(failed).toMatchObject({ status: 'needs_correction', assignment: null, conditions: [] });
    expect((await staff.post(`/v1/applications/${failed.id}/grant`, grantOf(failed))).body.possible).toContain(
      'amendments',
    );
    expect((await staff.submit(neighbour(1))).assignment.channel).toBe(19);

    const { status, refusal } = await staff.act(`/v1/applications/${failed.id}/refusal`);
    expect(status).toBe('refused');
    expect(refusal.reasons.map(({ criterion }) => criterion)).toEqual(['applicant', 'equipment.power']);
    expect(refusal.reasons[1].text).toEqual({ ja: expect.stringContaining('500'), en: expect.stringContaining('500') });
    expect(refusal.appealNotice.ja).toContain('審査請求');
  });

  it.each(['refusal', 'withdrawal'])('frees the channel by the time that a %s answers', async (act) => {
    const { staff } = await openOffice();
    const { id } = await staff.submit();
    expect((await staff.act('/v1/screenings', neighbour(1))).assignment.channel).toBe(18);
    expect((await staff.act(`/v1/applications/${id}/${act}`)).assignment).toBeNull();
    expect((await staff.act('/v1/screenings', neighbour(1))).assignment.channel).toBe(19);
  });

  it('frees the channel of an amendment that fails, and does not screen one against its own hold', async () => {
    const { staff } = await openOffice();
    const { id } = await staff.submit();
    await staff.act(`/v1/applications/${id}/amendments`, neighbour(1));
    expect((await staff.screened(id)).assignment.channel).toBe(19);
    expect((await staff.act(`/v1/screenings?applicationId=${id}`, application())).assignment.channel).toBe(19);
    await staff.act(`/v1/applications/${id}/amendments`, application(OVERPOWERED));
    expect(await staff.screened(id)).toMatchObject({ status: 'needs_correction', assignment: null });
    expect((await staff.submit(neighbour(1))).assignment.channel).toBe(19);
  });

  it('announces an overdue correction once, with the deadline moved past the New Year closure', async () => {
    // 30 days from 1 December is 31 December; the office opens again on Monday 4 January.
    const clock = new TestClock('2026-12-01T03:00:00Z');
    const office = await openOffice({}, { clock });
    const { staff } = office;
    const { id, correction } = await staff.submit(application(OVERPOWERED));
    expect(correction).toMatchObject({ deadline: '2027-01-04', overdue: false, criteria: ['equipment.power'] });

    await office.restart(() => clock.set('2027-01-04T15:00:00Z'));
    await eventually(async () => expect((await staff.screened(id)).correction.overdue).toBe(true));
    expect(await staff.all('/v1/queue')).toMatchObject([{ task: 'overdue_correction', id }]);
    expect(await staff.all('/v1/applications')).toMatchObject([{ correctionOverdue: true }]);

    const extended = await staff.act(`/v1/applications/${id}/correction-request`, {
      deadline: '2027-01-09',
      reason: '延長',
    });
    // Saturday the 9th, Sunday, then Coming of Age Day.
    expect(extended.correction).toMatchObject({ deadline: '2027-01-12', overdue: false });
    expect(await staff.all('/v1/queue')).toEqual([]);
    expect((await typesIn(staff, id)).filter((type) => type === 'CorrectionOverdue')).toHaveLength(1);
  });
});

describe("an examiner's choice of channel", () => {
  it('records the reason against the candidates passed over, and frees the first channel', async () => {
    const { staff } = await openOffice();
    const first = await staff.submit();
    const moved = await staff.act(`/v1/applications/${first.id}/channel`, {
      channel: 18,
      swapped: true,
      reason: '登録外の局',
    });
    expect(moved).toMatchObject({
      status: 'awaiting_decision',
      conditions: BOTH_NOTES,
      assignment: { channel: 18, swapped: true },
      channelChoice: {
        reason: '登録外の局',
        passedOver: [
          { channel: 19, swapped: false },
          { channel: 19, swapped: true },
          { channel: 18, swapped: false },
        ],
      },
    });
    expect(moved.screening.id).not.toBe(first.screening.id);
    expect((await staff.submit(neighbour(1))).assignment.channel).toBe(19);

    const refused = await staff.post(`/v1/applications/${first.id}/channel`, {
      channel: 19,
      swapped: false,
      reason: 'x',
    });
    expect(refused.status).toBe(409);
    expect((await staff.screened(first.id)).revision).toBe(moved.revision);
  });
});

describe('coordination', () => {
  const consent = { stationId: 'invented-near', channels: [7], reference: '架空合意 1' };

  async function coordinated() {
    const { staff } = await openOffice();
    await staff.act('/v1/incumbents', nearRadar());
    const { id, status } = await staff.submit();
    expect(status).toBe('needs_correction');
    expect((await staff.post(`/v1/applications/${id}/coordinations`, consent)).status).toBe(202);
    return { staff, id, screened: await staff.screened(id) };
  }

  it('waives the limit on its channels only, for an examiner to review', async () => {
    const { screened } = await coordinated();
    expect(screened.assignment.channel).toBe(7);
    expect(outcomeOf(screened, 'channel.coordination')).toBe('needs_review');
    expect(outcomeOf(screened, 'protection.high-performance')).toBe('needs_review');
  });

  it('outlives an amendment of a name, and lapses with the site even if it is restated', async () => {
    const { staff, id } = await coordinated();
    await staff.act(`/v1/applications/${id}/amendments`, application({ 'site.name': '改称（架空）' }));
    expect((await staff.screened(id)).assignment.channel).toBe(7);
    await staff.act(`/v1/applications/${id}/amendments`, neighbour(1, { coordinations: [consent] }));
    expect(await staff.screened(id)).toMatchObject({ status: 'needs_correction', coordinations: [{ lapsed: true }] });
  });

  it('lapses when the other station changes', async () => {
    const { staff, id } = await coordinated();
    await staff.act('/v1/incumbents', nearRadar({ 'site.antennaHeightM': 31 }));
    expect((await staff.screened(id)).status).toBe('needs_correction');
  });

  it('also holds when the other station is screened again', async () => {
    const { staff } = await openOffice();
    const first = await staff.submit();
    const second = await staff.submit(
      neighbour(1, { coordinations: [{ stationId: first.id, reference: '架空合意 2' }] }),
    );
    expect(second.assignment.channel).toBe(19);
    await staff.act(`/v1/applications/${first.id}/rescreening`);
    expect((await staff.screened(first.id)).assignment.channel).toBe(19);
  });

  it('must name another station that exists, which is said together with every other fault', async () => {
    const { staff } = await openOffice();
    const bad = await staff.post(
      '/v1/applications',
      application({ coordinations: [consent], 'site.antennaHeightM': 0 }),
    );
    expect(pointersOf(bad)).toEqual(['/coordinations/0/stationId', '/site/antennaHeightM']);
    expect(await staff.all('/v1/events')).toEqual([]);
    const { id } = await staff.submit();
    expect((await staff.post(`/v1/applications/${id}/coordinations`, { ...consent, stationId: id })).status).toBe(422);
  });
});

describe('an incumbent that comes after the screening', () => {
  it('sends the application through screening again only if it breaks the assignment', async () => {
    const { staff } = await openOffice();
    const before = await staff.submit();
    await staff.act(
      '/v1/incumbents',
      smallRadar({ id: 'invented-harmless', centreFrequencyMhz: 9710, 'emissions.0.frequencyMhz': 9710 }),
    );
    expect((await staff.screened(before.id)).screening.id).toBe(before.screening.id);

    await staff.act('/v1/incumbents', smallRadar());
    expect((await staff.post(`/v1/applications/${before.id}/grant`, grantOf(before))).status).toBe(409);
    expect(await staff.screened(before.id)).toMatchObject({ assignment: { channel: 17 }, conditions: BOTH_NOTES });
  });

  it("cannot take an application's id", async () => {
    const { staff } = await openOffice();
    const { id } = await staff.submit(application(OVERPOWERED));
    expect(pointersOf(await staff.post('/v1/incumbents', nearRadar({ id })))).toEqual(['/id']);
  });
});
