import { STEPS, type AnyKind, type StepCode } from '../../acts/index.js';
import type { Finding } from '../../applications/index.js';
import { html, typed, type Content, type Html } from '../../pages/index.js';
import type { FeedEvent } from '../../platform/log/feed.js';
import { t } from '../../platform/words.js';
import { titleOf } from '../../rules/criteria/catalogue.js';
import { paragraph, tag } from '../parts.js';
import { actorWords, plain, timeWords } from '../wording.js';

/** The fields in which an event of any type keeps what somebody said. */
const SAID = ['text', 'facts', 'grounds', 'description', 'statement', 'summary', 'purpose', 'reason'];

function entry(kind: AnyKind, event: FeedEvent): Html {
  const data = event.data as Record<string, unknown> & { findings?: Finding[]; irregularities?: StepCode[] };
  const { findings = [], irregularities = [] } = data;
  const said = SAID.map((field) => data[field]).filter((text) => typeof text === 'string');
  return html`<li>
    <p class="what">${plain(kind.timelineOf(event))}</p>
    <p class="hint">${timeWords(event.occurredAt)} ／ ${actorWords(event.actor)}</p>
    ${said.map((text) => paragraph(typed(text)))}
    ${findings.map(({ criterion, reason }) => paragraph(titleOf(criterion), t('：', ': '), typed(reason)))}
    ${irregularities.map((code) => paragraph(tag(STEPS[code].skipped, 'bad')))}
  </li>`;
}

/** Who did what and why, newest first. */
export const timeline = (kind: AnyKind, events: readonly FeedEvent[]): Content =>
  events.length > 0 &&
  html`<ol class="timeline">
    ${events.toReversed().map((event) => entry(kind, event))}
  </ol>`;
