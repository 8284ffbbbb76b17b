import { application, grantOf } from '../support/client.js';
import { smallRadar } from '../support/radars.js';

const PASS = { passed: true, reason: '合格' };
const GRANT = { granted: true, reason: '適合' };

const at = ({ latitude, longitude }, set = {}) =>
  application({ 'site.latitude': latitude, 'site.longitude': longitude, ...set });
const radarNear = ({ latitude, longitude }, id) =>
  smallRadar({ id, 'site.latitude': latitude + 0.5, 'site.longitude': longitude });

async function submit({ act, screened }, body) {
  return screened((await act('/v1/applications', body)).id);
}

const grant = ({ act }, file, more = {}) => act(`/v1/applications/${file.id}/grant`, { ...grantOf(file), ...more });

async function provisional(desk, site, designations = {}) {
  const { id } = await grant(desk, await submit(desk, at(site)), designations);
  await desk.until(`/v1/licences/${id}`);
  return { id, path: `/v1/licences/${id}` };
}

async function licensed(desk, site, notice = () => ({})) {
  const licence = await provisional(desk, site);
  await desk.act(`${licence.path}/completion`, { reason: '落成', ...notice() });
  await desk.act(`${licence.path}/inspections`, PASS);
  return licence;
}

async function change(desk, path, body) {
  return desk.screened((await desk.act(`${path}/changes`, { reason: '変更', ...body })).change.applicationId);
}

/**
 * Invented cases that between them make every saga do each thing that it can. `crowded` is a site among other clerks'
 * stations, and `remote` one that is this clerk's alone. Each leaves the band as it found it, at the latest by a deadline.
 */
export const STORIES = [
  async function moved(desk, { crowded }) {
    const { path } = await licensed(desk, crowded);
    await grant(desk, await change(desk, path, { site: at(crowded, { 'site.antennaHeightM': 40 }).site }));
    await desk.until(path, (licence) => licence.change?.stage === 'permitted');
    await desk.act(`${path}/completion`);
    await desk.act(`${path}/inspections`, PASS);
    await desk.act(`${path}/closure`);
  },
  async function overtakenByARadar(desk, { remote, name }) {
    const { id } = await submit(desk, at(remote));
    await desk.act('/v1/incumbents', radarNear(remote, name));
    await desk.until(`/v1/applications/${id}`, ({ assignment }) => assignment?.channel !== 19);
    await desk.act(`/v1/applications/${id}/withdrawal`);
    await desk.act(`/v1/incumbents/${name}/retirement`);
  },
  async function limitedForARadar(desk, { remote, name }) {
    const { id, path } = await provisional(desk, remote);
    await desk.act('/v1/incumbents', radarNear(remote, name));
    const isOurs = ({ stationId }) => stationId === id;
    const file = (await desk.until('/v1/cases?status=open&limit=1000', ({ items }) => items.some(isOurs))).items.find(
      isOurs,
    );
    await desk.act(`/v1/cases/${file.id}/closure`, { measure: 'power_limit', maxPowerW: 0.0001, reason: '減力' });
    await desk.until(path, ({ restrictions }) => restrictions.length > 0);
    await desk.act(`${path}/closure`);
    await desk.act(`/v1/incumbents/${name}/retirement`);
  },
  async function closedDuringAChange(desk, { crowded }) {
    const { path } = await licensed(desk, crowded);
    await change(desk, path, { channel: 2 });
    await desk.act(`${path}/revocation`);
  },
  async function transferred(desk, { crowded }) {
    const { path } = await licensed(desk, crowded);
    const successor = { ...application().applicant, name: '架空承継株式会社' };
    await desk.act(`${path}/succession`, { kind: 'transfer', successor, owner: 'invented-successor', reason: '譲渡' });
    await desk.act(`${path}/succession-decision`, GRANT);
    await desk.act(`${path}/closure`);
  },
  async function leftToTheCalendar(desk, { crowded, inDays }) {
    await submit(desk, at(crowded, { purpose: '一般業務用' }));
    await provisional(desk, crowded, { completionDeadline: inDays(6) });
  },
  async function suspendedAndExpired(desk, { crowded, inDays }) {
    const { path } = await licensed(desk, crowded, () => ({ requestedExpiresOn: inDays(20) }));
    await desk.act(`${path}/suspension`, { until: inDays(4), reason: '違反' });
    await desk.act(`${path}/restrictions`, { maxPowerW: 100, until: inDays(6), reason: '違反' });
  },
  async function amendedAndRefused(desk, { crowded }) {
    const { id } = await submit(desk, at(crowded));
    await desk.act(`/v1/applications/${id}/amendments`, at(crowded, { 'site.antennaHeightM': 35 }));
    await desk.act(`/v1/applications/${id}/refusal`);
  },
  async function importedInChunks(desk, { name }) {
    const far = {
      class: 'other',
      interferenceLimitDbm: -110,
      receiveBandwidthMhz: 2,
      'site.latitude': 45.9,
      'site.longitude': 153.9,
      'site.name': '架空'.repeat(240),
    };
    const licensee = name + '架空'.repeat(230);
    await desk.act(
      '/v1/incumbents',
      Array.from({ length: 130 }, (_, n) => smallRadar({ ...far, id: `invented-far-${n}`, licensee })),
    );
  },
];
