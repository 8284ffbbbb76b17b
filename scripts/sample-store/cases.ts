import { EXAMPLE_INCUMBENT } from '#app/forms/example-incumbent';
import type { LicenceView } from '#app/licences/index';
import { EXAMPLE_PARTICULARS } from '#app/rules/example';
import type { Particulars } from '#app/rules/particulars';
import type { Office } from './office.ts';

const PASS: [string, object] = ['inspections', { passed: true }];

/** Three degrees apart, the sites are out of each other's reach. */
function at(latitude: number, site: object = {}): Particulars {
  return { ...EXAMPLE_PARTICULARS, site: { ...EXAMPLE_PARTICULARS.site, latitude, ...site } };
}

function radar(id: string, latitude: number, longitude = EXAMPLE_PARTICULARS.site.longitude): object {
  return {
    ...EXAMPLE_INCUMBENT,
    id,
    site: { name: '架空山', latitude, longitude, groundElevationM: 900, antennaHeightM: 30 },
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
async function grant(office: Office, path: string, designations: object = {}): Promise<string> {
  const { screening, needsReview } = await office.call(path);
  const findings = needsReview.map((criterion) => ({ criterion, accepted: true, reason: '確認した' }));
  return `/v1/licences/${(await office.call(`${path}/grant`, { screeningId: screening!.id, findings, ...designations })).licenceId}`;
}

async function license(office: Office, latitude: number, notice: object = {}): Promise<string> {
  const path = await grant(office, await submit(office, at(latitude)));
  await office.act(path, ['completion', notice], PASS);
  return path;
}

async function permitChange(office: Office, path: string, sections: object): Promise<void> {
  const { change } = await office.call<LicenceView>(`${path}/changes`, { reason: '架空の変更', ...sections });
  await grant(office, `/v1/applications/${change!.applicationId}`);
}

async function examinations(office: Office): Promise<string> {
  const argued = await submit(office, at(21));
  await office.call('/v1/incumbents', radar('invented-newcomer', 21.5));
  await office.until(argued, 'ScreeningReopened');
  await office.call(argued);
  await office.call(`${argued}/coordinations`, { stationId: 'invented-newcomer', reference: '架空の合意書' });
  await office.call(`${argued}/amendments`, {
    ...at(21),
    coordinations: [{ stationId: 'invented-newcomer', reference: '架空の合意書' }],
  });
  await office.call(argued);
  await office.act(argued, ['channel', { channel: 5 }], ['conditions', { text: '架空の条件' }], 'withdrawal');
  await office.act('/v1/incumbents/invented-newcomer', 'retirement');

  await office.act(await submit(office, { ...at(21), purpose: '一般業務用' }), 'refusal');
  const uncorrected = await submit(office, { ...at(21), purpose: '一般業務用' });
  await office.act(uncorrected, ['correction-request', { deadline: '2027-02-26' }]);
  return uncorrected;
}

async function eventfulLicence(office: Office): Promise<string> {
  const path = await license(office, 24);
  await permitChange(office, path, { site: at(24, { antennaHeightM: 40 }).site });
  await office.act(path, 'change-withdrawal');
  await permitChange(office, path, { channel: 4 });
  const successor = { ...EXAMPLE_PARTICULARS.applicant, name: '架空承継株式会社' };
  const succession: [string, object] = ['succession', { kind: 'transfer', successor, owner: 'invented-successor' }];
  await office.act(path, succession, ['succession-decision', { granted: false }]);
  await office.act(path, succession, ['succession-decision', { granted: true }]);
  await office.act(
    path,
    'emission-stop',
    'emission-resumption',
    ['restrictions', { maxPowerW: 100 }],
    'restriction-lifting',
  );
  await office.act(
    path,
    ['suspension', { until: '2027-02-10' }],
    ['restrictions', { maxPowerW: 100, until: '2027-02-20' }],
  );
  return path;
}

async function interference(office: Office): Promise<void> {
  const path = await license(office, 27);
  await office.call('/v1/incumbents', radar('invented-protected', 27.5));
  const report = { stationId: path.split('/').at(-1), description: '架空の受信障害' };
  const { id } = await office.call<{ id: string }>('/v1/cases', report);
  await office.act(`/v1/cases/${id}`, ['closure', { measure: 'power_limit', maxPowerW: 80 }]);
}

export async function playCases(office: Office): Promise<void> {
  const uncorrected = await examinations(office);
  const eventful = await eventfulLicence(office);
  await interference(office);
  await office.act(await license(office, 30), 'revocation');
  await office.act(await license(office, 30), 'closure');
  const unbuilt = await grant(office, await submit(office, at(30)), { completionDeadline: '2027-02-01' });
  await office.act(unbuilt, ['extension', { completionDeadline: '2027-03-01' }]);
  const brief = await license(office, 33, { requestedExpiresOn: '2027-01-31' });
  await office.act(brief, 'renewal', ['renewal-decision', { granted: false }]);

  office.now = '2031-08-01T01:00:00Z';
  await office.until(uncorrected, 'CorrectionOverdue');
  await office.until(unbuilt, 'LicenceRefused');
  await office.until(brief, 'LicenceExpired');
  await office.act(eventful, 'renewal', ['renewal-decision', { granted: true }]);

  // Long names make a few stations large enough to be staged.
  const licensee = '架空'.repeat(250);
  const many = Array.from({ length: 220 }, (_, n) => ({
    ...radar(`invented-far-${n}`, 45, 153),
    class: 'other',
    interferenceLimitDbm: -110,
    receiveBandwidthMhz: 2,
    licensee,
  }));
  await office.call('/v1/incumbents', many);

  // Left open, for a later version to carry on with.
  await submit(office, at(36));
}
