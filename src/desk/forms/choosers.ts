import type { AttachedDocument } from '../../acts/index.js';
import { readCoordinate } from '../../forms/coordinates.js';
import type { LicenceView } from '../../licences/index.js';
import { html, joined } from '../../pages/index.js';
import { t } from '../../platform/words.js';
import { distanceKm, type Position } from '../../radio/geodesy.js';
import type { Station } from '../../rules/station.js';
import type { Band } from '../../spectrum/index.js';
import { appealTitle } from '../files/appeals.js';
import { proposalFacts, proposalTitle, restrictionWords } from '../files/licence-words.js';
import type { Matter } from './matter.js';
import type { Choice } from './model.js';
import type { Values } from './values.js';

// Lists to choose from, where a program would send an id.

/** As many neighbours as are worth scrolling through. */
const NEAREST = 50;

/** Somebody's undecided application is not in the register, so it is listed only where a screening has named it. */
function registered(band: Band): Station[] {
  const granted = band.holds.filter(({ isConfirmed }) => isConfirmed);
  return [...band.incumbents.values(), ...granted].map(({ station }) => station);
}

function choicesOf(stations: readonly Station[]): Choice[] {
  const once = new Map(stations.map((station) => [station.id, station]));
  return [...once.values()].map(({ id, site, licensee }) => ({
    value: id,
    label: t(`${site.name}（${licensee}）`, `${site.name} (${licensee})`),
  }));
}

export function positionIn(values: Values): Position | undefined {
  const [latitude, longitude] = ['site.latitude', 'site.longitude'].map(
    (name) => readCoordinate(values.get(name) ?? '')?.degrees,
  );
  return latitude === undefined || longitude === undefined ? undefined : { latitude, longitude };
}

/** Those that stand in the way, worst first, and then the nearest. */
export function neighbours({ band, view }: Matter, values: Values, chosen: string | null): Choice[] {
  const site = positionIn(values) ?? view?.particulars?.site;
  const { candidates = [], links = [] } = view?.screening ?? {};
  const named = [chosen ?? '', ...links.map(({ stationId }) => stationId), ...candidates.flatMap((c) => c.blockedBy)];
  const nearest = registered(band)
    .map((station) => ({ station, km: site ? distanceKm(site, station.site) : 0 }))
    .sort((a, b) => a.km - b.km)
    .slice(0, NEAREST)
    .map(({ station }) => station);
  const ownId = view?.stationId ?? view?.id;
  return choicesOf([...named.flatMap((id) => band.stationsWithId(id)), ...nearest].filter(({ id }) => id !== ownId));
}

export function generalPurposeStations({ band }: Matter): Choice[] {
  const stations = registered(band).filter((station) => station.class === 'general_purpose');
  return choicesOf(stations.sort((a, b) => (a.site.name < b.site.name ? -1 : 1)));
}

export const restrictions = ({ view }: Matter): Choice[] =>
  (view?.restrictions ?? []).map((each) => ({
    value: each.id,
    label: joined([restrictionWords(each), each.reason], t('：', ': ')),
  }));

/** Those that are open, each with what it charges and what the licensee has said. */
export const proposals = ({ view }: Matter): Choice[] =>
  (view?.proposals ?? [])
    .filter(({ status }) => status === 'open')
    .map((each) => ({
      value: each.id,
      label: proposalTitle(each),
      note: html`<div class="evidence">${proposalFacts(each, view as LicenceView)}</div>`,
    }));

export const appeals = ({ view }: Matter): Choice[] =>
  (view?.appeals ?? []).filter(({ ruling }) => !ruling).map((each) => ({ value: each.id, label: appealTitle(each) }));

export const documents = (attached: readonly AttachedDocument[]): Choice[] =>
  attached.filter(({ erasure }) => !erasure).map(({ id, name }) => ({ value: id, label: name }));
