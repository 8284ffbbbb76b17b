import { afterAll, beforeAll, describe, expect, it } from '@jest/globals';
import { hillsFolder } from './simulation/hills.js';
import { application, eventually, grantOf, pointersOf, withChanges } from './support/client.js';
import { runCli } from './support/process.js';
import { nearRadar } from './support/radars.js';
import { scratch } from './support/record.js';
import { openOffice, startOffice, TestClock } from './support/service.js';
import { firstReleaseStore, inStore, STORED_AT } from './support/stored.js';

// Sequences of acts that once broke an invariant. test/simulation looks for others.

const START = '2027-04-12T03:00:00Z';
const clock = new TestClock(START);
let office, staff;
beforeAll(async () => ({ staff } = office = await startOffice({ RATE_LIMIT_PER_MINUTE: '0' }, { clock })));
afterAll(() => office.stop());

let places = 0;

/**
 * Somewhere 500 km from any other test's stations. By hand, 30 km from the station: 53.01 dBm − 141.8 dB − 3.5 dB +
 * 42 dBi is 69.7 dB over a radar's limit on the same channel, 19.7 dB on the next, and 9.7 dB from there on.
 */
function somewhere() {
  const n = places++;
  const [latitude, longitude] = [21 + 5 * (n % 5), 123 + 6 * Math.floor(n / 5)];
  const form = (northDeg = 0, set = {}) =>
    application({ 'site.latitude': latitude + northDeg, 'site.longitude': longitude, ...set });
  const radar = (mhz, set = {}) =>
    nearRadar({
      id: `invented-radar-${n}`,
      'site.latitude': latitude + 0.27,
      'site.longitude': longitude,
      centreFrequencyMhz: mhz,
      'emissions.0.frequencyMhz': mhz,
      ...set,
    });
  const onPaper = radar(9795, {
    id: `invented-paper-${n}`,
    class: 'general_purpose',
    'site.latitude': latitude,
    'site.groundElevationM': 45,
    antenna: { gainDbi: 35, gainBeyond15DegDbi: 0, transmitLossDb: 1.5, receiveLossDb: 1.5 },
  });
  return { form, radar, onPaper };
}

const until = (client, path, expected) =>
  eventually(async () => {
    const body = await client.read(path);
    expect(body).toMatchObject(expected);
    return body;
  });

async function openCase(stationId, overDb, client = staff) {
  const link = { marginDb: expect.closeTo(-overDb, 1) };
  const path = `/v1/cases?status=open&stationId=${stationId}`;
  return (await until(client, path, { items: [{ note: '注1', link }] })).items[0];
}

const tasksOn = async (id, client = staff) =>
  (await client.all('/v1/queue')).filter((task) => task.id === id).map(({ kind }) => kind);

const refile = async (id, path, body) => (await staff.act(`/v1/applications/${id}/${path}`, body), staff.screened(id));

async function change(id, body) {
  const licence = await staff.act(`/v1/licences/${id}/changes`, { reason: '変更', ...body });
  return staff.screened(licence.change.applicationId);
}

const withPower = (form, peakPowerW) =>
  withChanges(form, {
    'transmitter.emissions.0.peakPowerW': peakPowerW,
    'transmitter.emissions.1.peakPowerW': peakPowerW,
  });

const person = (name) => ({ ...application().applicant, kind: 'individual', name, corporateNumber: undefined });
const consentOf = (stationId) => [{ stationId, channels: [19], reference: '架空の合意書' }];
const verified = (env) => runCli(['verify', '--invariants'], env);

describe('1. no stored act can stop the office', () => {
  it('refuses a deadline of 9999-12-31 by its field', async () => {
    const file = await staff.submit(somewhere().form());
    const body = { ...grantOf(file), completionDeadline: '9999-12-31' };
    const answer = await staff.post(`/v1/applications/${file.id}/grant`, body);
    expect([answer.status, pointersOf(answer)]).toEqual([422, ['/completionDeadline']]);
  });

  it('opens a store that holds such a grant, and queues it for a real deadline', async () => {
    const env = firstReleaseStore();
    const id = await inStore(env, async ({ events, append }) => {
      const { streamId } = events.findLast(
        ({ type, streamId }) =>
          type === 'DecisionRequested' && events.findLast((other) => other.streamId === streamId).type === type,
      );
      const dataOf = (type) => events.findLast((event) => event.streamId === streamId && event.type === type).data;
      const { id, owner, particulars, coordinations } = dataOf('ApplicationSubmitted');
      const { screening, holdId } = dataOf('ApplicationScreened');
      const { assignment, ruleBook } = screening;
      const { conditions } = events.find(({ type }) => type === 'ApplicationGranted').data;
      const designations = { completionDeadline: '9999-12-31', callName: 'かくうむきげん', operatingHours: '常時' };
      const grant = { assignment, conditions, provisional: { serial: 999, designations } };
      await append('band-ledger', 'HoldConfirmed', { holdId, stationId: id });
      await append(streamId, 'ApplicationGranted', { ...grantOf({ screening }), ...grant });
      await append(`licence-${id}`, 'ProvisionalLicenceGranted', {
        ...{ id, owner, serial: 999, grantedAt: STORED_AT, conditions, ...designations },
        ...{ particulars, coordinations, assignment, ruleBook, holdId },
      });
      return id;
    });
    expect(await runCli(['rebuild'], env)).toMatchObject({ code: 0 });

    const { staff } = await openOffice(env, { clock: new TestClock(STORED_AT) });
    expect(await staff.read(`/v1/stations/${id}`)).toMatchObject({ status: 'provisional' });
    expect(await tasksOn(id, staff)).toEqual(['open_ended_deadline']);
    const completionDeadline = `${Number(STORED_AT.slice(0, 4)) + 1}-06-30`;
    await staff.act(`/v1/licences/${id}/extension`, { completionDeadline, reason: '期限の指定' });
    expect(await tasksOn(id, staff)).toEqual([]);
  });

  it('sets one unreadable file aside, visibly, and serves the others', async () => {
    const env = firstReleaseStore();
    const streamId = await inStore(env, async ({ events, append, passOver }) => {
      const { streamId } = events.find(({ type }) => type === 'LicenceIssued');
      await append(streamId, 'ChangeTookEffect', {});
      await passOver('saga', 'incumbents');
      return streamId;
    });
    expect(await verified(env)).toMatchObject({
      code: 1,
      stdout: expect.stringContaining(`BREACH ${streamId}: revision`),
    });

    const { staff } = await openOffice(env, { clock: new TestClock(STORED_AT) });
    expect(await tasksOn(streamId.replace('licence-', ''), staff)).toEqual(['set_aside']);
    expect(await staff.license(somewhere().form())).toMatchObject({ status: 'licensed' });
  });
});

describe('2. 注1 is a standing condition', () => {
  it('opens a new case when the limit that closed one is lifted', async () => {
    const { form, radar } = somewhere();
    const { id } = await staff.license(form());
    await staff.act('/v1/incumbents', radar(9740));
    const first = await openCase(id, 9.7);
    expect((await staff.read(`/v1/stations/${id}`)).openCases).toMatchObject([{ id: first.id }]);

    await staff.act(`/v1/cases/${first.id}/closure`, { measure: 'power_limit', maxPowerW: 20, reason: '減力' });
    const measures = [{ caseId: first.id, maxPowerW: 20 }];
    expect(await staff.read(`/v1/licences/${id}`)).toMatchObject({ openCases: [], measures });
    expect(await staff.read(`/v1/stations/${id}`)).toMatchObject({ measures });

    await staff.act(`/v1/licences/${id}/restriction-lifting`);
    expect((await openCase(id, 9.7)).id).not.toBe(first.id);
  });

  it('opens a case when a radar that consented retunes', async () => {
    const { form, radar } = somewhere();
    await staff.act('/v1/incumbents', radar(9740));
    const { id, openCases } = await staff.license(form(0, { coordinations: consentOf(radar(9740).id) }));
    expect(openCases).toEqual([]);
    await staff.act('/v1/incumbents', radar(9795));
    await openCase(id, 69.7);
  });

  it('opens a case when a radar and a paper station come in one import', async () => {
    const { radar, onPaper } = somewhere();
    await staff.act('/v1/incumbents', [radar(9795), onPaper]);
    await openCase(onPaper.id, 69.7);
  });

  it('gives no credit for a mask that no examiner has seen', async () => {
    const { form, radar } = somewhere();
    const { id } = await staff.license(form(0, { 'transmitter.mask': { adjacentDb: 80, alternateDb: 90 } }));
    await staff.act('/v1/incumbents', radar(9740));
    await openCase(id, 9.7);
  });

  it('gives no credit for a consent that no examiner has seen', async () => {
    const { form, radar } = somewhere();
    const radarId = radar(9740).id;
    await staff.act('/v1/incumbents', radar(9740));
    const { id } = await staff.submit(form(0, { coordinations: consentOf(radarId) }));
    await staff.act(`/v1/incumbents/${radarId}/retirement`);
    const withoutConsent = {
      status: 'awaiting_decision',
      needsReview: expect.not.arrayContaining(['channel.coordination']),
    };
    await staff.grant(await until(staff, `/v1/applications/${id}`, withoutConsent));
    await staff.act('/v1/incumbents', radar(9740));
    await openCase(id, 9.7);
  });

  it('lets no claimed consent spare a claimed mask its review', async () => {
    const { form, radar } = somewhere();
    await staff.act('/v1/incumbents', radar(9740, { 'emissions.0.peakPowerW': 1 }));
    const claims = {
      'transmitter.mask': { adjacentDb: 80, alternateDb: 90 },
      coordinations: consentOf(radar(9740).id),
    };
    expect((await staff.submit(form(0, claims))).needsReview).toContain('channel.declared-figures');
  });

  it('makes an examiner look at the case before a renewal', async () => {
    const { form, radar } = somewhere();
    const { id } = await staff.license(form(), { requestedExpiresOn: '2027-09-30' });
    await staff.act('/v1/incumbents', radar(9795));
    await staff.act(`/v1/licences/${id}/renewal`);
    const [path, granted] = [`/v1/licences/${id}/renewal-decision`, { granted: true, reason: '適合' }];
    expect((await staff.post(path, granted)).status).toBe(409);
    const findings = [{ criterion: 'protection.high-performance', accepted: true, reason: '調整中である' }];
    expect((await staff.act(path, { ...granted, findings })).record.term.startsOn).toBe('2027-10-01');
  });

  it('opens the case that a store of the first release lacks', async () => {
    const env = firstReleaseStore();
    const { radar, onPaper } = somewhere();
    await inStore(env, async ({ append, passOver }) => {
      await append('band-ledger', 'IncumbentsRegistered', { importId: 'invented', stations: [radar(9795), onPaper] });
      await passOver('saga', 'incumbents');
    });
    const pending = `PENDING station ${onPaper.id}: it is 69.7 dB over the limit at ${radar(9795).id}`;
    expect(await verified(env)).toMatchObject({ code: 0, stdout: expect.stringContaining(pending) });

    const reopened = await openOffice(env, { clock: new TestClock(STORED_AT) });
    await openCase(onPaper.id, 69.7, reopened.staff);
    await reopened.stop();
    expect(await verified(env)).toMatchObject({ code: 0, stdout: expect.stringContaining('0 in breach, 0 that') });
  });
});

describe('3. the earlier station stays', () => {
  it('keeps CH19 for A, whose consent B claims from 100 m away, when A raises its mast', async () => {
    const { form } = somewhere();
    const a = await staff.submit(form());
    const b = await staff.submit(form(0.0009, { coordinations: consentOf(a.id) }));
    expect(b.assignment.channel).toBe(19);
    const amended = await refile(a.id, 'amendments', form(0, { 'site.antennaHeightM': 21 }));
    expect(amended.assignment).toMatchObject({ channel: 19, swapped: false });
    await until(staff, `/v1/applications/${b.id}`, { status: 'needs_correction', assignment: null });
  });

  it('keeps the channel of a station that lowers its power, though a radar has come since', async () => {
    const { form, radar } = somewhere();
    const { id } = await staff.license(form());
    await staff.act('/v1/incumbents', radar(9795));
    const file = await change(id, { transmitter: withPower(form(), 150).transmitter });
    expect(file).toMatchObject({ status: 'awaiting_decision', assignment: { channel: 19 } });
  });
});

describe('4. CH19 comes first', () => {
  it('needs a finding to give a licensee CH3 while CH19 is free', async () => {
    const file = await change((await staff.license(somewhere().form())).id, { channel: 3 });
    const { screeningId, findings } = grantOf(file);
    const others = findings.filter(({ criterion }) => criterion !== 'channel.order');
    expect((await staff.post(`/v1/applications/${file.id}/grant`, { screeningId, findings: others })).status).toBe(409);
    expect(await staff.grant(file)).toMatchObject({ status: 'granted', assignment: { channel: 3 } });
  });

  it("keeps an examiner's choice through a move nearby", async () => {
    const { form } = somewhere();
    const { id } = await staff.submit(form());
    await staff.grant(await refile(id, 'channel', { channel: 17, reason: '登録外の局' }));
    const file = await change(id, { site: form(0.05).site, transmitter: withPower(form(), 150).transmitter });
    expect(file.assignment.channel).toBe(17);
    expect(file.needsReview).not.toContain('channel.order');
  });

  it('moves an application up when all that blocked CH19 have left, those that came after it too', async () => {
    const { form } = somewhere();
    const first = await staff.submit(form());
    const { id, assignment } = await staff.submit(form(0.01));
    const later = await staff.submit(form(0.02, { coordinations: consentOf(first.id) }));
    expect([assignment.channel, later.assignment.channel]).toEqual([18, 19]);
    for (const leaver of [first, later]) await staff.act(`/v1/applications/${leaver.id}/withdrawal`);
    await until(staff, `/v1/applications/${id}`, { status: 'awaiting_decision', assignment: { channel: 19 } });
  });
});

describe('5. every act stays within its article, and all that it allows can be done', () => {
  it('refuses an order to move a site', async () => {
    const { form } = somewhere();
    const { id } = await staff.license(form());
    const answer = await staff.post(`/v1/licences/${id}/changes`, {
      byOrder: true,
      site: form(0.1).site,
      reason: '命令',
    });
    expect([answer.status, pointersOf(answer)]).toEqual([422, ['/site']]);
  });

  it('lets a provisional licensee take the channel that its case advises, change power and site, and be succeeded', async () => {
    const { form, radar } = somewhere();
    const { id } = await staff.grant(await staff.submit(form()));
    await staff.act('/v1/incumbents', radar(9795, { 'antenna.gainDbi': 30 }));
    const { clearance } = await openCase(id, 57.7);
    expect(clearance.candidate).toEqual({ channel: 17, swapped: false });
    for (const body of [
      clearance.candidate,
      { transmitter: withPower(form(), 150).transmitter },
      { site: form(-0.1).site },
    ]) {
      await staff.grant(await change(id, body));
    }
    const successor = { ...application().applicant, name: '架空承継株式会社' };
    await staff.act(`/v1/licences/${id}/succession`, {
      kind: 'transfer',
      successor,
      owner: 'invented-new',
      reason: '譲渡',
    });
    expect(await staff.act(`/v1/licences/${id}/succession-decision`, { granted: true, reason: '適合' })).toMatchObject({
      status: 'provisional',
      assignment: { channel: 17 },
      particulars: { applicant: successor, site: form(-0.1).site, transmitter: withPower(form(), 150).transmitter },
    });
  });

  it('lets an heir succeed during a change, and shows an examiner the proof', async () => {
    const { id } = await staff.license(somewhere().form(0, { applicant: person('架空太郎') }));
    const file = await change(id, { channel: 18 });
    const notice = { kind: 'inheritance', successor: person('架空花子'), owner: 'invented-heir', proof: '戸籍謄本' };
    expect(await staff.act(`/v1/licences/${id}/succession`, { ...notice, reason: '相続' })).toMatchObject({
      record: { licensee: { name: '架空花子' } },
      inheritance: { proof: '戸籍謄本' },
    });
    expect(await tasksOn(id)).toEqual(['inheritance']);
    await until(staff, `/v1/applications/${file.id}`, { particulars: { applicant: { name: '架空花子' } } });
  });

  it('examines the applicant again for a renewal', async () => {
    const { id } = await staff.license(somewhere().form(), { requestedExpiresOn: '2027-09-30' });
    await staff.act(`/v1/licences/${id}/renewal`, { disqualified: true, reason: '継続' });
    expect((await staff.post(`/v1/licences/${id}/renewal-decision`, { granted: true, reason: '適合' })).status).toBe(
      409,
    );
  });

  it('gives a call name to one station at a time', async () => {
    const { form } = somewhere();
    const { id } = await staff.grant(await staff.submit(form()), { callName: 'かくう1' });
    const second = await staff.submit(form(0.5));
    const grant = () =>
      staff.post(`/v1/applications/${second.id}/grant`, { ...grantOf(second), callName: 'かくう １' });
    expect(pointersOf(await grant())).toEqual(['/callName']);
    await staff.act(`/v1/licences/${id}/closure`);
    expect(await staff.grant(await staff.screened(second.id), { callName: 'かくう １' })).toMatchObject({
      status: 'granted',
    });
  });
});

describe('6. nothing waits unseen', () => {
  it('queues a failed inspection', async () => {
    const { id } = await staff.grant(await staff.submit(somewhere().form()));
    await staff.act(`/v1/licences/${id}/completion`);
    await staff.act(`/v1/licences/${id}/inspections`, { passed: false, reason: '不合格' });
    expect(await tasksOn(id)).toEqual(['failed_inspection']);
  });

  it('warns of an undecided renewal, keeps the channel at expiry, and dates the new licence anew', async () => {
    const clock = new TestClock(START);
    const { staff } = await openOffice({}, { clock });
    const { id } = await staff.license(application(), { requestedExpiresOn: '2027-09-30' });
    await staff.act(`/v1/licences/${id}/renewal`);
    expect(await staff.all('/v1/queue')).toMatchObject([
      { id, dueOn: '2027-09-30', warning: { en: expect.stringContaining('may not operate') } },
    ]);

    clock.set('2027-10-15T03:00:00Z');
    await until(staff, `/v1/licences/${id}`, { mayOperate: false, awaitingRenewal: true });
    expect((await staff.submit(application({ 'site.latitude': 24.8 }))).assignment.channel).toBe(18);
    expect(await staff.act(`/v1/licences/${id}/renewal-decision`, { granted: true, reason: '適合' })).toMatchObject({
      mayOperate: true,
      record: { licence: { date: '2027-10-15' }, term: { startsOn: '2027-10-15' } },
    });
  });
});

describe('7. a file shows its present truth to its present parties', () => {
  it("gives a successor the predecessor's files, and forgets the refusal that the grant overtook", async () => {
    const { form, radar } = somewhere();
    const [before, after] = ['invented-before', 'invented-after'].map((subject) => office.as('applicant', subject));
    const { id } = await staff.grant(await before.submit(form()));
    await staff.act('/v1/incumbents', radar(9740));
    const paths = [`/v1/applications/${id}`, `/v1/licences/${id}`, `/v1/cases/${(await openCase(id, 9.7)).id}`];
    const statusesFor = (client) => Promise.all(paths.map(async (path) => (await client.get(path)).status));

    const succession = {
      kind: 'transfer',
      successor: application().applicant,
      owner: 'invented-after',
      reason: '譲渡',
    };
    const decide = async (granted) => {
      await before.act(`/v1/licences/${id}/succession`, succession);
      return staff.act(`/v1/licences/${id}/succession-decision`, { granted, reason: '審査' });
    };
    expect((await decide(false)).refusal).toMatchObject({ of: 'succession' });
    expect(await decide(true)).toMatchObject({ refusal: null, appealNotice: null });
    expect([await statusesFor(before), await statusesFor(after)]).toEqual([
      [404, 404, 404],
      [200, 200, 200],
    ]);
  });
});

describe('8. an example is never an act', () => {
  it('refuses a finding on a criterion that needs none', async () => {
    const file = await staff.submit(somewhere().form());
    const { screeningId, findings } = grantOf(file);
    const stray = { criterion: 'channel.coordination', accepted: true, reason: '見本のまま' };
    const answer = await staff.post(`/v1/applications/${file.id}/grant`, {
      screeningId,
      findings: [stray, ...findings],
    });
    expect([answer.status, pointersOf(answer)]).toEqual([422, ['/findings/0/criterion']]);
  });
});

describe('9. a doubtful figure never frees a channel', () => {
  it('warns of a summit radar typed at 0 m, and takes no shielding from that', async () => {
    const { staff } = await openOffice({ TERRAIN_DIR: hillsFolder() });
    const summit = nearRadar({ 'site.latitude': 24.3, 'site.groundElevationM': 0 });
    expect((await staff.act('/v1/incumbents', summit)).warnings).toMatchObject([
      { row: 1, criterion: 'site.elevation' },
    ]);
    const { screening } = await staff.submit(application({ 'site.latitude': 24.52 }));
    expect(screening.candidates.filter(({ usable }) => usable)).toEqual([]);
  });

  it('asks for a review of a site outside its prefecture', async () => {
    const { needsReview } = await staff.submit(application({ 'site.prefecture': '北海道', 'site.longitude': 125.31 }));
    expect(needsReview).toContain('site.address');
  });
});

describe('verify', () => {
  /** A stopped store with one screened application, and that application's events. */
  async function screenedAt(latitude) {
    const env = { DATA_DIR: scratch() };
    const service = await openOffice(env);
    const { id } = await service.staff.submit(application({ 'site.latitude': latitude }));
    await service.stop();
    const isOwn = ({ streamId }) => ['band-ledger', `application-${id}`].includes(streamId);
    return { env, id, events: await inStore(env, ({ events }) => events.filter(isOwn)) };
  }

  // 1.1 km apart on one channel: 53.01 dBm − 113.2 dB − 3 dB is 46.8 dB over −110 dBm.
  it('finds a channel that two instances gave twice', async () => {
    const [one, other] = [await screenedAt(24.79), await screenedAt(24.8)];
    await inStore(one.env, async ({ append }) => {
      for (const { streamId, type, data } of other.events) await append(streamId, type, data);
    });
    const { code, stdout } = await runCli(['verify'], one.env);
    expect(stdout).toContain(`BREACH station ${other.id}: on CH19 it is 46.8 dB over the limit with ${one.id} on CH19`);
    expect([code, stdout.includes('Digest')]).toEqual([1, false]);
  });

  it('tells work that the sagas have yet to see from work that they have passed over', async () => {
    const { id, events } = await screenedAt(24.79);
    const env = { DATA_DIR: scratch() };
    const saying = (word) => expect.stringContaining(`${word} application-${id}: it has yet to be screened`);
    await inStore(env, ({ append }) => append(events[0].streamId, events[0].type, events[0].data));
    expect(await verified(env)).toMatchObject({ code: 0, stdout: saying('PENDING') });
    await inStore(env, ({ passOver }) => passOver('saga', 'incumbents', 'protection'));
    expect(await verified(env)).toMatchObject({ code: 1, stdout: saying('BREACH') });
  });
});
