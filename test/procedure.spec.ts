import { describe, expect, it } from '@jest/globals';
import { StoreUnavailableError } from '../src/platform/store/event-store.js';
import { eventually, grantOf, neighbour } from './support/client.js';
import { attach } from './support/documents.js';
import { paperLicence, paperStation } from './support/paper.js';
import { proposal } from './support/procedure.js';
import { smallRadar } from './support/radars.js';
import { openOffice, TestClock } from './support/service.js';

const reason = '試験';

/** An applicant's provisional licence, granted by somebody else. */
async function withLicence(overrides = {}) {
  const clock = new TestClock('2027-04-12T03:00:00Z');
  const office = await openOffice({}, { clock, ...overrides });
  const [holder, { staff }] = [office.as('applicant'), office];
  const { id } = await staff.grant(await holder.submit());
  const tasks = async () => (await staff.all('/v1/queue')).filter((task) => task.id === id);
  return { office, clock, holder, staff, id, licence: `/v1/licences/${id}`, tasks };
}

describe('under strict procedure', () => {
  it('an adopted licence is suspended only after its licensee has replied', async () => {
    const office = await openOffice({ STRICT_PROCEDURE: 'true' }, { clock: new TestClock('2027-04-12T03:00:00Z') });
    const [holder, { staff }, licence] = [office.as('applicant'), office, '/v1/licences/invented-paper'];
    await staff.act('/v1/incumbents', paperStation());
    await staff.act('/v1/incumbents/invented-paper/adoption', paperLicence({ owner: 'invented-applicant' }));
    expect(await staff.post(`${licence}/suspension`, { reason })).toMatchObject({
      status: 409,
      body: { skipped: ['no_hearing'] },
    });

    const proposed = await staff.post(`${licence}/proposals`, proposal('suspension'));
    const proposalId = proposed.body.id;
    expect(proposed).toMatchObject({ status: 201, body: { act: 'suspension', replyBy: '2027-04-26' } });
    expect(await staff.all('/v1/queue')).toMatchObject([{ dueOn: '2027-04-26', params: { proposalId } }]);
    expect((await staff.post(`${licence}/suspension`, { reason, proposalId })).body.detail).toMatch(
      /no_hearing.*2027-04-26/,
    );

    const reply = (by) => by.post(`${licence}/proposals/${proposalId}/reply`, { statement: '故障です。' });
    expect((await reply(staff)).status).toBe(403);
    expect((await reply(office.as('applicant', 'invented-stranger'))).status).toBe(404);
    expect((await reply(holder)).status).toBe(200);
    expect(await staff.act(`${licence}/suspension`, { reason, proposalId })).toMatchObject({
      status: 'suspended',
      irregularities: [],
    });
    expect(await staff.all('/v1/queue')).toEqual([]);
  });

  it('a grant without a document, by the applicant, names both steps and stores nothing', async () => {
    const { staff } = await openOffice({ STRICT_PROCEDURE: 'true' });
    const screened = await staff.submit();
    const refused = await staff.post(`/v1/applications/${screened.id}/grant`, grantOf(screened));
    expect(refused).toMatchObject({ status: 409, body: { skipped: ['own_file', 'no_document'] } });
    expect((await staff.screened(screened.id)).revision).toBe(screened.revision);
  });
});

describe('the documents that a decision cites', () => {
  it('let a grant through under strict procedure, if they are on that very file', async () => {
    const office = await openOffice({ STRICT_PROCEDURE: 'true' });
    const [holder, { staff }] = [office.as('applicant'), office];
    const [own, other] = [await holder.submit(), await holder.submit(neighbour(300))];
    const { body: paper } = await attach(holder, `/v1/applications/${own.id}`, 'invented', { kind: 'cs_coordination' });
    const grant = (screened) => {
      const findings = grantOf(screened).findings.map((finding) => ({ ...finding, documents: [paper.id] }));
      return staff.post(`/v1/applications/${screened.id}/grant`, { ...grantOf(screened), findings });
    };
    expect((await grant(other)).status).toBe(422);
    expect((await grant(own)).body).toMatchObject({ status: 'granted', irregularities: [] });

    const file = `/v1/cases/${(await staff.act('/v1/cases', { stationId: own.id, description: '映像が乱れる。' })).id}`;
    const close = ({ id }) => staff.post(`${file}/closure`, { measure: 'coordination', documents: [id], reason });
    expect((await close(paper)).status).toBe(422);
    expect((await close((await attach(holder, file, 'invented consent')).body)).status).toBe(200);
  });
});

describe('without strict procedure', () => {
  it("a case is the own file of the licence's present owner", async () => {
    const { office, holder, staff, id, licence } = await withLicence();
    await staff.act(`${licence}/ownership`, { owner: 'invented-both', reason });
    for (const path of [licence, `/v1/applications/${id}`]) {
      expect([
        (await holder.get(path)).status,
        (await office.as('applicant', 'invented-both').get(path)).status,
      ]).toEqual([404, 200]);
    }
    const opened = await staff.act('/v1/cases', { stationId: id, description: '映像が乱れる。' });
    const closed = await office
      .as('examiner', 'invented-both')
      .act(`/v1/cases/${opened.id}/closure`, { measure: 'no_interference', reason });
    expect(closed.irregularities).toEqual([{ code: 'own_file', at: '2027-04-12T03:00:00.000Z' }]);
  });

  it('a doubt keeps a neighbour off the channel', async () => {
    const office = await openOffice({}, { clock: new TestClock('2027-04-12T03:00:00Z') });
    const [holder, { staff }] = [office.as('applicant'), office];
    const file = `/v1/applications/${(await holder.submit()).id}`;
    await staff.act(`${file}/correction-request`, { deadline: '2027-04-26', reason });
    expect((await staff.submit(neighbour(1))).assignment.channel).toBe(18);
    const answered = await holder.act(`${file}/explanation`, { statement: '説明します。' });
    expect(await staff.grant(answered)).toMatchObject({ status: 'granted', assignment: { channel: 19 } });
  });
});

describe('a reinstatement', () => {
  it('follows an appeal, and the station is in the register and under 注1 again', async () => {
    const { holder, staff, id, licence, tasks } = await withLicence();
    await staff.act(`${licence}/revocation`);
    const appeal = await holder.act(`${licence}/appeals`, { grounds: '休止していない。' });
    await staff.act(`${licence}/appeals/${appeal.id}/referral`, {});
    await staff.act(`${licence}/appeals/${appeal.id}/ruling`, { outcome: 'upheld', reason });
    expect(await tasks()).toMatchObject([{ act: 'reinstatement' }]);

    expect(await staff.act(`${licence}/reinstatement`)).toMatchObject({ status: 'provisional', ending: null });
    expect(await tasks()).toEqual([]);
    // An act on the old application wakes its saga, which must leave the new hold alone.
    await holder.act(`/v1/applications/${id}/appeals`, { grounds: '条件に不服がある。' });
    expect(await staff.read(`/v1/stations/${id}`)).toMatchObject({ status: 'provisional', channel: 19 });
    expect((await staff.submit(neighbour(1))).assignment.channel).toBe(18);
    await staff.act('/v1/incumbents', smallRadar());
    await eventually(async () => expect((await holder.read(licence)).openCases).toMatchObject([{ note: '注1' }]));
  });

  it('names who is there now, by their corrected name, and can be repeated once they have left', async () => {
    const { staff, licence } = await withLicence();
    await staff.act(`${licence}/closure`);
    const { id } = await staff.grant(await staff.submit(neighbour(1)));
    await staff.act(`/v1/licences/${id}/corrections`, { name: '新社名', siteName: '新局名', reason });
    const { revision } = await staff.read(licence);
    expect(await staff.post(`${licence}/reinstatement`, { reason })).toMatchObject({
      status: 409,
      body: { blockedBy: [id], detail: expect.stringContaining('新局名 (新社名)') },
    });
    expect((await staff.read(licence)).revision).toBe(revision);

    await staff.act(`/v1/licences/${id}/closure`);
    await staff.act(`${licence}/reinstatement`);
    await staff.act(`${licence}/closure`);
    expect((await staff.act(`${licence}/reinstatement`)).reinstatements).toHaveLength(2);
  });

  it('brings back a licence adopted from paper', async () => {
    const { staff } = await openOffice({}, { clock: new TestClock('2027-04-12T03:00:00Z') });
    await staff.act('/v1/incumbents', paperStation());
    await staff.act('/v1/incumbents/invented-paper/adoption', paperLicence());
    await staff.act('/v1/licences/invented-paper/closure');
    expect((await staff.act('/v1/licences/invented-paper/reinstatement')).mayOperate).toBe(true);
    expect((await staff.submit(neighbour(1))).assignment.channel).toBe(18);
  });

  it('that is cut off after taking the channel is finished at the next start, with one hold', async () => {
    let isDown = true;
    const wrapStore = (store) => ({
      ...store,
      append: (streamId, revision, events) =>
        isDown && events[0].type === 'LicenceReinstated'
          ? Promise.reject(new StoreUnavailableError('invented'))
          : store.append(streamId, revision, events),
    });
    const { office, staff, licence } = await withLicence({ wrapStore });
    await staff.act(`${licence}/closure`);
    await staff.post(`${licence}/reinstatement`, { reason });
    expect((await staff.read(licence)).status).toBe('closed');
    await office.restart(() => void (isDown = false));
    await eventually(async () => expect((await staff.read(licence)).status).toBe('provisional'));
    const held = (await office.as('admin').all('/v1/events')).filter(({ type }) => type === 'ChannelHeld');
    expect(held).toHaveLength(2);
  });
});
