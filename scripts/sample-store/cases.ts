import { PriceCharge } from '#app/charges/acts/assess';
import type { ChargePage } from '#app/charges/index';
import { EXAMPLE_INCUMBENT } from '#app/forms/example-incumbent';
import { NoteSharedCallName } from '#app/licences/acts/change-call-name';
import type { LicenceView } from '#app/licences/index';
import { systemContext } from '#app/platform/log/command-context';
import { EXAMPLE_PARTICULARS } from '#app/rules/example';
import type { Particulars } from '#app/rules/particulars';
import type { Office } from './office.ts';

const LONGITUDE = 140;
const PASS: [string, object] = ['inspections', { passed: true }];
const idOf = (path: string): string => path.split('/').at(-1)!;

/** Three degrees apart, the sites are out of each other's reach. */
function at(latitude: number): Particulars {
  return { ...EXAMPLE_PARTICULARS, site: { ...EXAMPLE_PARTICULARS.site, latitude, longitude: LONGITUDE } };
}

function radar(id: string, latitude: number): object {
  return {
    ...EXAMPLE_INCUMBENT,
    id,
    site: { name: '架空山', latitude, longitude: LONGITUDE, groundElevationM: 900, antennaHeightM: 30 },
    centreFrequencyMhz: 9795,
    emissions: [{ type: 'P0N', frequencyMhz: 9795, peakPowerW: 200 }],
  };
}

async function submit(office: Office, body: object): Promise<string> {
  const path = `/v1/applications/${(await office.call('/v1/applications', body)).id}`;
  await office.call(path);
  return path;
}

/** Gives the path of the licence. */
async function grant(office: Office, path: string): Promise<string> {
  const { screening, needsReview } = await office.call(path);
  const findings = needsReview.map((criterion) => ({ criterion, accepted: true, reason: '確認した' }));
  return `/v1/licences/${(await office.call(`${path}/grant`, { screeningId: screening!.id, findings })).licenceId}`;
}

async function license(office: Office, body: object, notice: object = {}): Promise<string> {
  const path = await grant(office, await submit(office, body));
  await office.act(path, ['completion', notice], PASS);
  return path;
}

/** Gives the path of what the act made. */
async function made(office: Office, list: string, body: unknown): Promise<string> {
  return `${list.replace(/\?.*/, '')}/${(await office.call<{ id: string }>(list, body)).id}`;
}

async function appeal(office: Office, path: string, about: object = {}): Promise<void> {
  const filed = await made(office, `${path}/appeals`, { grounds: '架空の不服', ...about });
  await office.call(`${filed}/referral`, {});
  await office.act(filed, ['ruling', { outcome: 'upheld' }]);
}

async function doubtedApplication(office: Office): Promise<void> {
  const path = await submit(office, at(21));
  const attach = (text: string): Promise<string> =>
    made(office, `${path}/documents?name=sample.txt&kind=cs_coordination`, text);
  await office.act(await attach('誤って添付した架空の書類'), 'erasure');
  await office.act(
    path,
    ['correction-request', { deadline: '2031-09-01' }],
    ['ownership', { owner: 'invented-colleague' }],
  );
  await office.call(`${path}/explanation`, { statement: '架空の説明', documents: [idOf(await attach('架空の資料'))] });
  await office.act(path, 'refusal');
  await appeal(office, path);
  await grant(office, path);
}

async function supervisedLicence(office: Office): Promise<string> {
  const path = await license(office, at(24));
  await office.call(`${path}/certificates`, {});
  const { callName } = await office.call<LicenceView>(path);
  await office.step(
    new NoteSharedCallName(idOf(path), { callName, withStationId: 'invented-earlier' }, systemContext()),
  );
  await office.act(path, ['call-name', { callName: 'かくうみほん' }], ['ownership', { owner: 'invented-colleague' }]);
  await office.act(path, ['changes', { channel: 4 }], ['corrections', { siteName: '架空第二レーダー' }]);
  await grant(office, `/v1/applications/${(await office.call<LicenceView>(path)).change!.applicationId}`);

  const propose = (act: string): Promise<string> =>
    made(office, `${path}/proposals`, { act, article: '76条', facts: '架空の事実', replyBy: '2031-09-01' });
  const suspension = await propose('suspension');
  await office.call(`${suspension}/reply`, { statement: '架空の弁明' });
  await office.act(path, ['suspension', { proposalId: idOf(suspension) }]);
  const order = await propose('order');
  await office.call(`${order}/referral`, { answer: 'minor' });
  await office.act(order, 'withdrawal');
  await propose('restriction');

  await office.act(
    path,
    ['periodic-inspection-date', { nextInspectionOn: '2031-08-05' }],
    ['periodic-inspections', { passed: true }],
  );
  await office.act(
    path,
    ['periodic-inspection-date', { nextInspectionOn: '2031-08-06' }],
    ['periodic-inspection-omission', { certificate: '架空の証明書' }],
  );
  return path;
}

async function reinstatements(office: Office): Promise<void> {
  const path = await license(office, at(27));
  await office.act(path, 'closure', 'reinstatement', 'revocation');
  office.beforeAppend = async (type) => {
    if (type === 'ReinstatementOrdered') await office.call('/v1/incumbents', radar('invented-in-the-way', 27.5));
  };
  await office.act(path, 'reinstatement').catch(() => undefined);
  await office.until(path, 'ReinstatementFailed');
}

async function inheritedLicence(office: Office): Promise<string> {
  const { corporateNumber, ...company } = EXAMPLE_PARTICULARS.applicant;
  const applicant = { ...company, kind: 'individual', name: '架空 太郎' };
  const path = await license(office, { ...at(30), applicant }, { requestedExpiresOn: '2031-08-25' });
  const heir = { kind: 'inheritance', successor: { ...applicant, name: '架空 花子' }, owner: 'invented-heir' };
  await office.act(path, ['succession', heir], ['succession-decision', { granted: true }]);
  await office.act(path, 'renewal', ['renewal-decision', { granted: false }]);
  await appeal(office, path, { against: 'renewal_refusal' });
  return path;
}

async function adoption(office: Office): Promise<void> {
  const paper = radar('invented-paper', 33);
  await office.call('/v1/incumbents', {
    ...paper,
    class: 'general_purpose',
    observationRadiusKm: undefined,
    emissions: [{ type: 'P0N', frequencyMhz: 9796.25, peakPowerW: 200 }],
  });
  await office.call('/v1/incumbents/invented-paper/adoption', {
    licenceNumber: '架空第1234号',
    licensedOn: '2030-04-01',
    expiresOn: '2035-03-31',
    licenseeKind: 'company',
    address: '東京都架空町1-2',
    callName: 'かくうしめん',
    prefecture: '東京都',
    municipality: '架空町',
  });
}

async function charges(office: Office, stationId: string): Promise<void> {
  const { items } = await office.call<ChargePage>(`/v1/charges?stationId=${stationId}`);
  const [fee, use] = ['application', 'spectrum_use'].map((kind) => items.find((each) => each.kind === kind)!.id);
  await office.step(new PriceCharge(fee, { amountYen: 11_111, source: '架空の政令' }, systemContext()));
  await office.act(`/v1/charges/${fee}`, 'waiver');
  await office.until(`/v1/charges/${use}`, 'ChargeFellOverdue');
  await office.call(`/v1/charges/${use}/demand`, { deadline: '2031-12-15' });
  await office.call(`/v1/charges/${use}/payments`, { amountYen: 17_700, paidOn: '2031-12-01', reference: '架空-1' });
}

export async function playCases(office: Office): Promise<void> {
  await doubtedApplication(office);
  const supervised = await supervisedLicence(office);
  await reinstatements(office);
  const inherited = await inheritedLicence(office);
  await adoption(office);

  office.now = '2031-12-01T01:00:00Z';
  await office.until(supervised, 'TimeForReplyRan');
  await office.until(inherited, 'TermLapsed');
  await charges(office, idOf(supervised));
  await office.untilQuiet();
}
