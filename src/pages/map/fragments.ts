import type { ApplicationPage } from '../../applications/index.js';
import type { RegisterEntry } from '../../register/index.js';
import { dayOf } from '../../rules/calendar.js';
import { nameOf } from '../../rules/channel-plan.js';
import type { Particulars } from '../../rules/particulars.js';
import type { ScreeningResult } from '../../rules/screening-result.js';
import type { Subject } from '../../screening/index.js';
import { carriersText, dayText, powersText, signed } from '../format.js';
import { html, joined, t, type Content, type Html } from '../html.js';
import { linkTo } from '../language.js';
import { remedyList, verdict } from '../reports/verdict.js';
import { APPLICATION_KINDS, APPLICATION_STATES, CLASSES, DOCUMENTS, STATION_STATES } from '../words.js';
import { CHECKED_FIELDS } from './map-page.js';

// The parts of the map page that hold users' text. They are made here so that one template tag escapes all of it.

const opens = (text: Content, path: string, query?: object): Html =>
  html`<a href="${linkTo(path, query)}" target="_blank">${text}</a>`;

export function stationPopup(entry: RegisterEntry, may: { readReport: boolean; readRecord: boolean }): Html {
  const { id, site, licensee, status, assignment, emissions, centreFrequencyMhz } = entry;
  const documents = [
    may.readReport && opens(DOCUMENTS.report, `/v1/applications/${id}/report`),
    may.readRecord &&
      opens(entry.licenceNumber ? DOCUMENTS.record : DOCUMENTS.provisional, `/v1/licences/${id}/record`),
  ];
  const lines = [
    html`<b>${site.name}</b>`,
    licensee,
    joined(
      [CLASSES[entry.class], STATION_STATES[status], assignment ? nameOf(assignment) : `${centreFrequencyMhz} MHz`],
      ' · ',
    ),
    emissions.length > 0 && carriersText(emissions),
    emissions.length > 0 && powersText(emissions),
    html`<small>${id}</small>`,
  ];
  return html`${joined(lines.filter(Boolean), html`<br />`)}
    <p>${joined(documents.filter(Boolean), ' · ')}</p>`;
}

export function applicationItems({ items, nextCursor }: ApplicationPage): Content {
  if (items.length === 0) return html`<li class="hint">${t('該当する申請はありません。', 'There is none.')}</li>`;
  const rows = items.map(({ id, stationId, status, kind, applicant, siteName, submittedAt }) => {
    const actions = [
      opens(t('案件', 'File'), `/desk/applications/${id}`),
      opens(DOCUMENTS.report, `/v1/applications/${id}/report`),
      status === 'refused' && opens(DOCUMENTS.refusal, `/v1/applications/${id}/refusal-notice`),
      status === 'granted' && opens(DOCUMENTS.record, `/v1/licences/${stationId}/record`),
      html`<button class="link" data-locate="${id}">${t('地図で見る', 'Locate')}</button>`,
    ];
    const details = [applicant, dayText(dayOf(submittedAt)), kind !== 'new_station' && APPLICATION_KINDS[kind]];
    return html`<li>
      <span class="state ${status}">${APPLICATION_STATES[status]}</span><b>${siteName}</b>
      <p class="hint">${joined(details.filter(Boolean), ' · ')}</p>
      ${joined(actions.filter(Boolean), ' · ')}
    </li>`;
  });
  return [
    rows,
    nextCursor && html`<li><button data-cursor="${nextCursor}">${t('続きを表示', 'Show more')}</button></li>`,
  ];
}

/** `blockers` are the positions to which the map draws a line. */
export function dryRunResult({ screening, particulars }: Subject, blockers: readonly number[][]): Html {
  const report = opens(t('試算結果書を開く', 'Open the full report'), '/v1/screenings/report', {
    application: JSON.stringify(particulars),
  });
  const { latitude, longitude } = particulars.site;
  return html`<div data-spot="${JSON.stringify({ site: [latitude, longitude], blockers })}">
    ${verdict(screening)} ${candidateStrip(screening)}
    <p>
      ${report} ·
      <a href="${linkTo('/desk/applications/new', figuresOf(particulars))}"
        >${t('この地点で申請を始める', 'Start an application here')}</a
      >
    </p>
    ${screening.remedies && remedyList(screening.remedies)}
  </div>`;
}

/** Those that the map's form asks for, by their names in the application form. The rest of a dry run is invented. */
function figuresOf(particulars: Particulars): Record<string, string> {
  const at = (name: string): unknown =>
    name.split('.').reduce<unknown>((part, key) => (part as Record<string, unknown> | undefined)?.[key], particulars);
  const names = [...CHECKED_FIELDS, 'transmitter.emissions.0.type', 'transmitter.emissions.1.type'];
  return Object.fromEntries(names.map((name) => [name, String((at(name) as string | number | undefined) ?? '')]));
}

function candidateStrip({ candidates }: ScreeningResult): Html {
  const cells = candidates.map((candidate) => {
    const { usable, swapped, channel, worstMarginDb } = candidate;
    const title = [nameOf(candidate), worstMarginDb !== null && `: ${signed(worstMarginDb, 1)} dB`];
    return html`<span class="${usable ? 'usable' : 'blocked'}" title="${title}">${swapped ? '⇄' : channel}</span>`;
  });
  return html`<div class="strip">${cells}</div>`;
}
