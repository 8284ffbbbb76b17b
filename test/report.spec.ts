import { describe, expect, it } from '@jest/globals';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { positionText } from '../src/pages/format.js';
import { Consumers } from '../src/platform/work/consumers.js';
import { application, BOTH_NOTES, eventually, grantOf, neighbour } from './support/client.js';
import { textOf } from './support/notices.js';
import { nearRadar, smallRadar } from './support/radars.js';
import { openOffice, TestClock } from './support/service.js';
import { describeShared, sharedJson, sharedPath } from './support/shared.js';
import { geoTiff, terrainFolder } from './support/terrain.js';

const reportOf = async (client, id, query = 'lang=en') =>
  textOf(await client.read(`/v1/applications/${id}/report?${query}`));
const recordOf = async (client, id, lang = 'en') => textOf(await client.read(`/v1/licences/${id}/record?lang=${lang}`));
const inOrder = (text, parts) =>
  parts.toSorted((a, b) => text.indexOf(a) - text.indexOf(b)).filter((part) => text.includes(part));

describe('the screening report', () => {
  it('gives the verdict, then the remedies, and each link term by term', async () => {
    const { staff } = await openOffice();
    await staff.act('/v1/incumbents', nearRadar());
    const { id, screening } = await staff.submit();
    const text = await reportOf(staff, id);

    const parts = [
      'No channel is usable',
      'What would give a channel',
      'Particulars',
      'Interference, term by term',
      'Every criterion',
      'Basis',
      'troposcatter',
    ];
    expect(inOrder(text, parts)).toEqual(parts);
    // The hand calculation beside `nearRadar`, at 60 dB of detuning.
    expect(text).toMatch(/Outgoing 53\.01 147\.1\d 0\.00 3\.50 60\.00 0\.00 42\.00 −115\.6\d −120\.00 −4\.3\d/);
    expect(text).toMatch(/CH19 to CH1 4\.[34]–64\.[34] 架空山/);
    for (const { message } of [...screening.criteria, screening.remedies.power]) expect(text).toContain(message.en);
    for (const note of BOTH_NOTES) expect(text).toContain(note.text);
  });

  it('is in Japanese unless the query or the browser asks for English', async () => {
    const { staff } = await openOffice();
    const { id } = await staff.submit();
    const cases = [
      ['', '*', 'ja'],
      ['', 'fr, de;q=0.5', 'ja'],
      ['', 'en-GB,en;q=0.9,ja;q=0.8', 'en'],
      ['', 'en;q=0.2, JA-jp;q=0.7', 'ja'],
      ['', 'en;q=0', 'ja'],
      ['?lang=ja', 'en', 'ja'],
      ['?lang=en', 'ja', 'en'],
    ];
    for (const [query, accepted, language] of cases) {
      const { headers, body } = await staff.get(`/v1/applications/${id}/report${query}`, {
        'accept-language': accepted,
      });
      expect([query, accepted, headers.get('content-language')]).toEqual([query, accepted, language]);
      expect(body).toContain({ ja: 'CH19 を割り当てることができる', en: 'CH19 can be assigned' }[language]);
    }
    expect((await staff.get(`/v1/applications/${id}/report?lang=fr`)).status).toBe(422);
  });

  it('shows the band as the screening saw it', async () => {
    const office = await openOffice();
    await office.staff.act('/v1/incumbents', nearRadar());
    const { id } = await office.staff.submit();
    await office.staff.act(`/v1/applications/${id}/withdrawal`);
    await office.staff.act('/v1/incumbents', [
      nearRadar({ 'site.name': 'Renamed', 'site.latitude': 26 }),
      smallRadar({ id: 'later', 'site.name': 'Later' }),
    ]);

    const text = await reportOf(office.staff, id);
    expect(text).toContain('架空山 55.6 km');
    expect(text).toContain('Withdrawn');
    expect(text).not.toMatch(/Renamed|Later/);
  });

  it('keeps an earlier screening with the particulars of its time, marked as superseded', async () => {
    const { staff } = await openOffice();
    const { id, screening } = await staff.submit();
    await staff.act(`/v1/applications/${id}/amendments`, application({ 'site.antennaHeightM': 33 }));
    await staff.screened(id);

    const [earlier, latest] = [
      await reportOf(staff, id, `lang=en&screeningId=${screening.id}`),
      await reportOf(staff, id),
    ];
    expect(earlier).toMatch(/is superseded.*antenna 20 m above/);
    expect(latest).toContain('antenna 33 m above');
    expect(latest).not.toContain('superseded');
    expect((await staff.get(`/v1/applications/${id}/report?screeningId=unknown`)).status).toBe(404);
  });

  it('says so while there is no screening, or while another is due', async () => {
    const office = await openOffice();
    const screened = await office.staff.submit();
    await office.service.app.get(Consumers).stop();

    const { id } = await office.staff.act('/v1/applications', neighbour(5));
    expect(await reportOf(office.staff, id)).toContain('The screening is under way');
    await office.staff.act(`/v1/applications/${id}/withdrawal`);
    expect(await reportOf(office.staff, id)).toContain('ended before it was screened');
    await office.staff.act(`/v1/applications/${screened.id}/amendments`, application({ 'site.antennaHeightM': 33 }));
    expect(await reportOf(office.staff, screened.id)).toMatch(/being screened again.*antenna 20 m above/);
  });

  it('draws profiles only on the terrain of the screening', async () => {
    const plain = (heightM) => geoTiff(() => heightM, { west: 125, north: 25.5, columns: 60, rows: 100 });
    const dir = terrainFolder({ 'plain.tif': plain(45) });
    const office = await openOffice({ TERRAIN_DIR: dir, TERRAIN_CREDIT: 'Invented survey' });
    await office.staff.act('/v1/incumbents', nearRadar());
    const { id, screening } = await office.staff.submit();
    const page = () => office.staff.read(`/v1/applications/${id}/report?lang=en`);
    expect(await page()).toMatch(/aria-label="Terrain profile".*Invented survey/s);

    await office.restart(() => writeFileSync(join(dir, 'plain.tif'), plain(50)));
    expect(await page()).not.toContain('aria-label="Terrain profile"');
    expect(await page()).toContain('There is no annex of advice');
    expect(textOf(await page())).toMatch(new RegExp(`is not that of the screening.*${screening.terrain.digest}`));
  });

  it("shows a registered neighbour for reference, but not another's pending application", async () => {
    const { staff } = await openOffice();
    const far = (name, longitude) =>
      application({ 'site.name': name, 'site.longitude': longitude, 'site.groundElevationM': 0 });
    await staff.license(far('Licensed', 126.7));
    await staff.submit(far('Pending', 123.9));
    const text = await reportOf(staff, (await staff.submit()).id);
    expect(text).toMatch(/Licensed [^|]{0,80}for reference/);
    expect(text).not.toContain('Pending');
  });

  it("gives the examiner's choice, findings and conditions", async () => {
    const { staff } = await openOffice();
    const { id } = await staff.submit();
    await staff.act(`/v1/applications/${id}/channel`, {
      channel: 18,
      swapped: true,
      reason: 'A cause outside the register',
    });
    const screened = await staff.screened(id);
    await staff.act(`/v1/applications/${id}/conditions`, { text: 'Daytime only', reason: '試験' });
    await staff.grant(screened);
    const parts = [
      'CH18 (swapped) can be assigned',
      'A cause outside the register',
      'Passed over: CH19, CH19 (swapped), CH18',
      "Examiner's finding: 確認した",
      '附款1 Daytime only',
    ];
    expect(inOrder(await reportOf(staff, id), parts)).toEqual(parts);
  });

  it('leads with the decision, and shows its findings, their documents and the steps that it skipped', async () => {
    const office = await openOffice();
    const [{ staff }, owner] = [office, office.as('applicant')];
    const screened = await owner.submit(application({ 'transmitter.frequencyTolerancePpm': 10 }));
    const file = `/v1/applications/${screened.id}`;
    const upload = await owner.post(`${file}/documents?name=survey.txt&kind=survey`, 'Invented', {
      'content-type': 'text/plain',
    });
    const findings = grantOf(screened).findings.map((finding) =>
      finding.criterion === 'site' ? { ...finding, documents: [upload.body.id] } : finding,
    );
    await staff.grant(screened, { findings });
    const parts = [
      'A provisional licence was granted on CH19',
      'A finding cited no document',
      'CH19 can be assigned',
      `Receipt number ${screened.receiptNumber}`,
      'Frequency tolerance 10 ppm',
      'Documents: survey.txt',
    ];
    expect(inOrder(await reportOf(owner, screened.id), parts)).toEqual(parts);
    const page = await owner.read(`${file}/report`);
    expect(page).toContain(`href="${file}/documents/${upload.body.id}"`);
    expect(page).toContain(`href="/desk/applications/${screened.id}?`);

    const { id } = await owner.submit(neighbour(5));
    const against = [{ criterion: 'exposure', accepted: false, reason: 'A footpath passes' }];
    await staff.act(`/v1/applications/${id}/refusal`, { reason: 'Unsafe', findings: against });
    expect(await reportOf(owner, id)).toMatch(
      /The application was refused.*Unsafe.*can be assigned.*Human exposure.*finding against: A footpath passes/,
    );
  });

  it('shows the order of channels on a change', async () => {
    const { staff } = await openOffice();
    const { id } = await staff.license();
    const { change } = await staff.act(`/v1/licences/${id}/changes`, { reason: '変更', channel: 3 });
    await staff.screened(change.applicationId);
    expect(await reportOf(staff, change.applicationId)).toMatch(
      /Order of channels \(イ\) Review CH19 comes before CH3/,
    );
  });

  it('has finite drawings for two stations at one point', async () => {
    const { staff } = await openOffice();
    await staff.submit();
    const page = await staff.read(`/v1/applications/${(await staff.submit()).id}/report?lang=en`);
    expect(page).toContain('aria-label="Terrain profile"');
    expect(page).not.toMatch(/NaN|Infinity|undefined/);
  });

  it('reports a change, and a dry run', async () => {
    const { staff } = await openOffice();
    const { id } = await staff.license();
    const { change } = await staff.act(`/v1/licences/${id}/changes`, { reason: '移設', site: neighbour(1).site });
    await eventually(async () =>
      expect(await reportOf(staff, change.applicationId)).toMatch(/CH19 can be assigned.*Change to a licensed station/),
    );
    expect(await recordOf(staff, id)).toContain('A change is under examination');

    const dryRun = (json) => staff.get(`/v1/screenings/report?lang=en&application=${encodeURIComponent(json)}`);
    expect(textOf((await dryRun(JSON.stringify(neighbour(-5)))).body)).toMatch(
      /This is a dry run.*CH18 can be assigned/,
    );
    expect([(await dryRun('{')).status, (await dryRun('{}')).status]).toEqual([400, 422]);
  });

  it('never shows 60 seconds', () => {
    expect(positionText({ latitude: 35.999999, longitude: 139.7671 }).en).toBe('36°00′00.0″ N, 139°46′01.6″ E');
  });
});

describe('the refusal notice and the licence record', () => {
  // 1 June in Tokyo.
  const clock = () => new TestClock('2026-05-31T15:30:00Z');

  it('gives the reasons and the right of appeal, once there is a refusal', async () => {
    const { staff } = await openOffice({}, { clock: clock() });
    const { id } = await staff.submit(application({ 'applicant.kind': 'local_government' }));
    const path = `/v1/applications/${id}/refusal-notice`;
    expect((await staff.get(path)).status).toBe(409);

    const { refusal } = await staff.act(`/v1/applications/${id}/refusal`, { reason: '補正がないため' });
    const parts = ['令和8年6月1日付け', '補正がないため', refusal.reasons[0].text.ja, '3か月以内に、総務大臣'];
    expect(inOrder(textOf(await staff.read(path)), parts)).toEqual(parts);
  });

  it('gives the designations, then the record, then what stands against it', async () => {
    const { staff } = await openOffice({}, { clock: clock() });
    const { id } = await staff.grant(await staff.submit(), { completionDeadline: '2026-09-30', callName: 'かくう1' });
    expect(await recordOf(staff, id)).toMatch(
      /not yet a licence.*Completion deadline 30 September 2026 Call name かくう1/,
    );

    await staff.act(`/v1/licences/${id}/completion`);
    const { record } = await staff.act(`/v1/licences/${id}/inspections`, { passed: true, reason: '合格' });
    const parts = [
      record.licence.number,
      '無線標定陸上局',
      '令和8年6月1日から令和13年5月31日まで',
      'Q0N 9793.75 MHz、P0N 9796.25 MHz',
      ...BOTH_NOTES.map(({ text }) => text),
    ];
    expect(inOrder(await recordOf(staff, id, 'ja'), parts)).toEqual(parts);

    await staff.act(`/v1/licences/${id}/restrictions`, { maxPowerW: 50, until: '2026-07-01', reason: '混信' });
    expect(await recordOf(staff, id)).toMatch(/Restricted · at most 50 W, until 1 July 2026.*Right of appeal/);
    await staff.act(`/v1/licences/${id}/revocation`);
    expect(await recordOf(staff, id)).toContain('Revoked: no longer in force');
  });

  it('shows inspections, an open case and then its measure, and a term that lapsed awaiting renewal', async () => {
    const time = clock();
    const { staff } = await openOffice({}, { clock: time });
    const { id } = await staff.license();
    expect(await recordOf(staff, id)).toMatch(/Inspections 1 June 2026 Passed · 合格 Next periodic inspection .* 2031/);

    const reported = await staff.act('/v1/cases', { stationId: id, description: '映像が乱れる' });
    expect(await recordOf(staff, id)).toContain('Open cases 注2 case · interference with CS reception');
    await staff.act(`/v1/cases/${reported.id}/closure`, { measure: 'sector_blanking', reason: '南方向を停止' });
    expect(await recordOf(staff, id)).toContain('Measures in force 注2 case · Sector blanking');
    expect(await recordOf(staff, id)).not.toContain('Open cases');

    time.set('2031-01-15T01:00:00Z');
    await staff.act(`/v1/licences/${id}/renewal`);
    time.set('2031-06-02T01:00:00Z');
    await eventually(async () =>
      expect(await recordOf(staff, id)).toMatch(/Expired, awaiting renewal.*may not operate until it is renewed/),
    );
  });
});

it('shows each document to its owner and to examiners alone', async () => {
  const office = await openOffice();
  const owner = office.as('applicant', 'owner');
  const granted = await office.staff.grant(await owner.submit());
  const refused = await owner.submit(neighbour(5));
  await office.staff.act(`/v1/applications/${refused.id}/refusal`);
  const readers = [owner, office.staff, office.as('applicant', 'other'), office.as('reader'), office.anyone];
  for (const path of [
    `applications/${granted.id}/report`,
    `applications/${refused.id}/refusal-notice`,
    `licences/${granted.id}/record`,
  ]) {
    const answers = await Promise.all(readers.map((reader) => reader.get(`/v1/${path}`)));
    expect(answers.map(({ status }) => status)).toEqual([200, 200, 404, 403, 401]);
    expect(answers[0].headers.get('content-security-policy')).toMatch(/^default-src 'none'; style-src 'sha256-/);
    expect(answers[0].body).not.toMatch(/<script|\sstyle=|\ssrc=|https?:/);
  }
});

describeShared('reports on the real radars and terrain', () => {
  it.each(['Kofu: ', 'Tokyo: '])('%s has the worked links', async (name) => {
    const cases = sharedJson('cases/assignments.json');
    const [{ set, worstLinks }] = cases.find((each) => each.name.startsWith(name)).steps;
    const { staff } = await openOffice({ TERRAIN_DIR: sharedPath('data/terrain/japan-1km') });
    await staff.act('/v1/incumbents', sharedJson('data/stations/xrain.json'));
    const text = await reportOf(staff, (await staff.submit({ ...sharedJson('cases/application.json'), ...set })).id);

    const rows = [...text.matchAll(/(?:Outgoing|Incoming)((?: [−+]?\d+\.\d\d){10})/g)].map(([, row]) =>
      row.trim().replaceAll('−', '-').split(' ').map(Number),
    );
    for (const [power, freeSpace, shielding, feeders, detuning, sending, receiving, received] of rows)
      expect(power - (freeSpace + shielding + feeders + detuning) + sending + receiving).toBeCloseTo(received, 1);
    expect(rows[0].at(-1)).toBeCloseTo(worstLinks.links[0].marginDb, 1);
  });
});
