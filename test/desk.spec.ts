import { afterAll, beforeAll, describe, expect, it } from '@jest/globals';
import { ACTS } from '../src/acts/index.js';
import { bodyOf } from '../src/desk/forms/body.js';
import { nodesOf } from '../src/desk/forms/model.js';
import { valuesOf } from '../src/desk/forms/values.js';
import { dayWords, plain } from '../src/desk/wording.js';
import { ApplicationDto } from '../src/forms/application.dto.js';
import { parse } from '../src/platform/input/parse.js';
import { application, neighbour } from './support/client.js';
import { identifierIn, linksIn, signedIn, textOf } from './support/desk-over-http.js';
import { nearRadar } from './support/radars.js';
import { startOffice } from './support/service.js';

let office, examiner, applicant, registrar;
let nextSite = 0;
/** Each is 33 km from the last, on a channel that is free. */
const fresh = (set = {}) => neighbour(-30 * ++nextSite, set);

beforeAll(async () => {
  office = await startOffice();
  [examiner, applicant, registrar] = await Promise.all(
    ['examiner', 'applicant', 'registrar'].map((role) => signedIn(office, role)),
  );
});
afterAll(() => office.stop());

it("turns every act's example into a form and back", () => {
  expect(ACTS.length).toBeGreaterThan(40);
  for (const { input, example } of ACTS.map(({ act }) => act)) {
    const { fields } = bodyOf(nodesOf(input, valuesOf(input, example), () => undefined));
    expect(parse(input, fields)).toEqual(parse(input, example));
  }
});

it('writes days with their era, and titles in place of identifiers', () => {
  expect(plain('書類「2027-03-31 site.address」').ja).toBe('書類「2027-03-31 site.address」');
  expect(dayWords('2019-05-01').ja).toBe('令和元年（2019年）5月1日');
  expect(plain({ ja: '2027-03-31 まで', en: 'protection.cs by 2027-03-31 (no_document).' })).toEqual({
    ja: '令和9年（2027年）3月31日まで',
    en: 'Protection of CS broadcasts by 31 March 2027.',
  });
});

describe('a form', () => {
  const withdrawal = async () => {
    const { id } = await office.as('applicant').submit(fresh());
    return { id, form: await applicant.get(`/desk/applications/${id}/withdrawal`) };
  };
  const statusOf = async (id) => (await office.staff.read(`/v1/applications/${id}`)).status;

  it('stores nothing until it is confirmed, and acts once when it is sent twice', async () => {
    const form = await applicant.get('/desk/applications/new');
    const typed = Object.fromEntries(valuesOf(ApplicationDto, fresh({ 'site.name': '二度押し' })));
    const filed = async () =>
      (await office.staff.all('/v1/applications')).filter((each) => each.siteName === '二度押し');
    const review = await applicant.post(form, { ...typed, _step: 'review' });
    expect([textOf(review), await filed()]).toEqual([expect.stringMatching(/二度押し.*What follows/), []]);

    const confirm = () => applicant.post(review, { _step: 'confirm' });
    const answers = [...(await Promise.all([confirm(), confirm()])), await confirm()];
    const [{ id }, ...others] = await filed();
    expect([others, ...answers.map(({ next }) => next)]).toEqual([
      [],
      ...answers.map(() => expect.stringContaining(id)),
    ]);

    const altered = await applicant.post(review, { _step: 'confirm', 'site.antennaHeightM': '21' });
    expect([textOf(altered), (await filed()).length]).toEqual([expect.stringContaining('has been sent before'), 1]);
  });

  it.each(['review', 'confirm'])('says at %s that the file has moved, and keeps what was typed', async (_step) => {
    const { id, form } = await withdrawal();
    await office.staff.act(`/v1/applications/${id}/conditions`, { text: '夜間に限る。', reason: '試験' });
    const moved = await applicant.post(form, { reason: '長い理由\n二行目', _step });
    expect(textOf(moved)).toMatch(/has changed while you were typing.*夜間に限る。.*長い理由 二行目/);
    expect([moved.status, await statusOf(id)]).toEqual([409, 'awaiting_decision']);
    await applicant.post(moved, { reason: '理由', _step: 'confirm' });
    expect(await statusOf(id)).toBe('withdrawn');
  });

  it('is refused from another site, and without its token', async () => {
    const { id, form } = await withdrawal();
    const fields = { reason: '理由', _step: 'confirm' };
    const answers = [
      await applicant.post(form, fields, { 'sec-fetch-site': 'cross-site' }),
      await applicant.post(form, { ...fields, _formToken: '' }),
    ];
    for (const answer of answers)
      expect([answer.status, textOf(answer)]).toEqual([403, expect.stringContaining('You cannot')]);
    expect(await statusOf(id)).toBe('awaiting_decision');
  });

  it('puts a fault beside the row that it is in, although a blank row before it is not sent', async () => {
    const form = await applicant.get('/desk/applications/new');
    const typed = Object.fromEntries(valuesOf(ApplicationDto, application({ 'transmitter.emissions': [] })));
    const rows = { 'transmitter.emissions.0.peakPowerW': '', 'transmitter.emissions.3.peakPowerW': '二百' };
    const { text, status } = await applicant.post(form, { ...typed, ...rows, _step: 'review' });
    expect(status).toBe(422);
    expect(text).toMatch(/id="field-transmitter-emissions-3-peakPowerW-fault"><p>[^<]*must be a number/);
    expect(text).not.toContain('emissions-0-peakPowerW-fault');
  });

  it('takes no words from a link', async () => {
    const { id } = await withdrawal();
    expect((await applicant.get(`/desk/applications/${id}/withdrawal?reason=planted`)).text).not.toMatch(/>\s*planted/);
  });

  it('sends only the sections of a change that were touched, and marks what differs', async () => {
    const licence = await office.staff.license(fresh());
    const form = await examiner.get(`/desk/licences/${licence.id}/changes`);
    const typed = {
      ...Object.fromEntries(valuesOf(ApplicationDto, licence.particulars)),
      'site.antennaHeightM': '２８',
    };
    const review = await examiner.post(form, { ...typed, reason: 'かさ上げ', _step: 'review' });
    expect(textOf(review)).toMatch(/Antenna height 28 m Was: 20 m/);
    expect(textOf(review)).not.toContain('Noise figure');
  });
});

it('shows an applicant only their own files, and nobody a form beyond their role', async () => {
  const { id } = await office.as('applicant').submit(fresh({ 'site.name': 'ＡＢＣ観測所' }));
  const rival = await signedIn(office, 'applicant', 'rival');
  const finds = async (person) =>
    linksIn(await person.get('/desk/search?q=abc+架空')).some((href) => href.includes(id));
  expect(await Promise.all([applicant, examiner, rival, registrar].map(finds))).toEqual([true, true, false, false]);
  const paths = ['', '/advice', '/withdrawal'].map((rest) => `/desk/applications/${id}${rest}`);
  for (const path of [...paths, `/desk/applications/new?from=${id}`]) expect((await rival.get(path)).status).toBe(404);
  for (const path of [`/desk/applications/${id}/grant`, '/desk/tables/incumbents'])
    expect((await applicant.get(path)).status).toBe(403);
});

it('names the row and column of a fault in a table, and stores nothing', async () => {
  const page = await registrar.get('/desk/tables/incumbents');
  const table =
    '識別子,種別,免許人,局名,緯度,経度,標高,地上高,中心周波数,空中線利得,受信損失\nx,高性能型,甲,乙,北,125,0,30,9790,30,2\n';
  const answer = await registrar.postFiles(page, { table: new File([table], '表.csv') });
  expect([answer.status, textOf(answer)]).toEqual([422, expect.stringContaining('Row 2, 緯度')]);
});

it("shows no identifier, and keeps users' text as text, on any page that links lead to", async () => {
  const hostile = '<img src=x>"\'';
  const licence = await office
    .as(['applicant', 'examiner'], 'invented-applicant')
    .license(application({ 'site.name': hostile }));
  const act = (path, body) => office.staff.act(`/v1/licences/${licence.id}/${path}`, body);
  await act('restrictions', { maxPowerW: 100, reason: hostile });
  await act('proposals', {
    act: 'revocation',
    ground: 'idle',
    article: '76条4項',
    facts: hostile,
    replyBy: '2099-01-05',
  });
  await act('appeals', { grounds: hostile });
  await office.staff.act('/v1/incumbents', nearRadar({ id: 'r1', licensee: hostile }));
  await office.as('applicant').submit(neighbour(1));

  const admin = await signedIn(office, 'admin');
  const faults = [];
  const seen = new Set<string>();
  const queue = ['ja', 'en'].flatMap((lang) => [
    `/desk/licences/${licence.id}?lang=${lang}`,
    `/desk/search?lang=${lang}`,
  ]);
  for (const path of queue) {
    const sort = path.replace(/[\da-f-]{36}/g, '').replace(/(q|from)=[^&]*/, '');
    if (seen.has(sort)) continue;
    seen.add(sort);
    const page = await admin.get(path);
    if (page.status !== 200) faults.push([sort, page.status]);
    const sentBlank = page.text.includes('data-draft') ? [await admin.post(page, { _step: 'review' })] : [];
    for (const each of [page, ...sentBlank]) {
      const identifier = identifierIn(each);
      if (each.status >= 500 || identifier || each.text.includes('<img')) faults.push([sort, each.status, identifier]);
    }
    queue.push(...linksIn(page));
  }
  expect(faults).toEqual([]);
  expect(seen.size).toBeGreaterThan(80);
}, 60_000);

it('stores a table once it has been previewed and confirmed, and offers the power that clears the case it opens', async () => {
  const latitude = 20.3;
  const { id } = await office.staff.license(application({ 'site.latitude': latitude, 'site.longitude': 136 }));
  const page = await registrar.get('/desk/tables/incumbents');
  // `smallRadar` on CH18, which the station reaches at −117.7 dBm: 2.3 dB under 200 W is about 117 W.
  const table = `識別子,種別,免許人,局名,緯度,経度,標高,地上高,中心周波数,電波の型式,P0N周波数,P0N電力(W),空中線利得,15度以遠利得,送信損失,受信損失
r-2,高性能型,架空河川観測機構,架空山,${latitude + 0.5},136,900,30,9790,P0N,9790,200,30,2,2,2`;
  const preview = await registrar.postFiles(page, { table: new File([table], '表.csv') });
  expect(textOf(preview)).toContain('cases that would open: 1.');
  expect((await office.staff.get('/v1/stations/r-2')).status).toBe(404);
  for (let sent = 0; sent < 2; sent++) expect(textOf(await registrar.postFiles(preview, {}))).toContain('Added 1');

  const [file] = await office.staff.all(`/v1/cases?stationId=${id}`);
  const form = await examiner.get(`/desk/cases/${file.id}/closure`);
  expect(form.text).not.toContain('checked');
  const { text } = await examiner.post(form, { _step: 'offer:measure' });
  expect(Number(/name="maxPowerW"[^>]*value="(.*?)"/.exec(text)[1])).toBeCloseTo(117, -0.5);
  const refused = await examiner.post(form, {
    measure: 'power_limit',
    maxPowerW: '150',
    reason: '減力',
    _step: 'review',
  });
  expect([refused.status, textOf(refused)]).toEqual([409, expect.stringContaining('over its limit')]);
});

it('leads a browser from / to the desk, and words the problems of REST by Accept-Language', async () => {
  const root = await examiner.visitor.send(office.service.url, undefined, { accept: 'text/html' });
  expect(root.next).toBe(`${office.service.url}/desk`);
  const detailIn = async (headers) => (await office.staff.post('/v1/cases', {}, headers)).body.errors[0].detail;
  expect([await detailIn({}), await detailIn({ 'accept-language': 'ja' })]).toEqual([
    'is required',
    '入力してください。',
  ]);
});
