import { STEPS, type AnyKind, type FileState } from '../../acts/index.js';
import type { Licence } from '../../licences/index.js';
import type { NoticeSummary } from '../../notices/index.js';
import { html, linkTo, type Content, type Html } from '../../pages/index.js';
import type { FeedEvent } from '../../platform/log/feed.js';
import { t } from '../../platform/words.js';
import type { Names } from '../forms/matter.js';
import type { DeskPage } from '../frame.js';
import { fileLink } from '../addresses.js';
import type { Listed } from '../lists.js';
import { callout, day, link, list, paragraph, section, statusTag } from '../parts.js';
import { plain, timeWords } from '../wording.js';
import { actsMenu, nextSteps, type Prospect } from './acts-menu.js';
import type { Panel } from './panel.js';
import { titleOfFile } from './panels.js';
import { timeline } from './timeline.js';

export interface FileView extends Prospect, Names {
  kind: AnyKind;
  state: FileState;
  panel?: Panel;
  history: FeedEvent[];
  notices: NoticeSummary[];
  related: Listed[];
  documents: Content;
  /** The caller has come here from confirming an act. */
  isAfterAct: boolean;
  /** Set where a case can be opened against the station. */
  liveStationId?: string;
}

export const doneBanner = (...body: Content[]): Html =>
  html`<div class="done" role="status" tabindex="-1" autofocus>
    <p class="title">${t('手続が完了しました', 'Done')}</p>
    ${body}
  </div>`;

/** It repeats what the history says, so that no link can make it claim something else. */
function lastAct({ kind, state, history, caller }: FileView): Content {
  // A person adopts a station in the band, and the service then opens its licence.
  const isAdopter = (state as Partial<Licence>).adoption?.by === caller.subject;
  const own = history.findLast(({ actor }) => actor === caller.subject) ?? (isAdopter ? history[0] : undefined);
  const events = history.filter(
    ({ actor, correlationId }) => actor === own?.actor && correlationId === own.correlationId,
  );
  return own && doneBanner(events.map((event) => paragraph(plain(kind.timelineOf(event)))));
}

export function relatedFiles(related: readonly Listed[]): Content {
  const items = related.map(
    (file) => html`${link(fileLink(file.kind, file.id), titleOfFile(file))} <small>${file.standing}</small>`,
  );
  return section(t('この無線局の案件', "This station's files"), list('links', items));
}

export const columns = (first: Content, aside: Content, rest: Content): Html =>
  html`<div class="columns">
    <div class="first">${first}</div>
    <div class="aside">${aside}</div>
    <div class="rest">${rest}</div>
  </div>`;

export function filePage(view: FileView): DeskPage {
  const { kind, state, panel, siteName, party, history, notices } = view;
  const { status } = kind.spec.index(state);
  const skipped = state.irregularities.map(({ code, at }) => [STEPS[code].skipped, ' ／ ', timeWords(at)]);
  const letters = notices
    .toReversed()
    .map(
      ({ href, title, number, date }) => html`${link(linkTo(href), title)} <small>${number} ／ ${day(date)}</small>`,
    );
  return {
    title: siteName ?? kind.spec.title,
    caption: [titleOfFile(view), panel?.number && [' ／ ', panel.number]],
    trail: [],
    banner: view.isAfterAct && lastAct(view),
    lead: html`<p class="standing">${statusTag(status, kind.spec.standing(state))} <span>${party}</span></p>`,
    body: columns(
      [
        nextSteps(view),
        skipped.length > 0 &&
          callout('bad', t('省かれた手続があります', 'Due process was skipped'), list('bullets', skipped)),
        panel?.body,
      ],
      [actsMenu(view, view.liveStationId), relatedFiles(view.related)],
      [
        view.documents,
        section(t('通知書・記録', 'Notices and records'), list('links', [...(panel?.papers ?? []), ...letters])),
        panel?.annex,
        section(t('経過', 'Timeline'), timeline(kind, history)),
      ],
    ),
  };
}
