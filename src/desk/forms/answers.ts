import { html, joined, typed, type Content } from '../../pages/index.js';
import type { DtoClass } from '../../platform/input/fields.js';
import { isCalendarDay } from '../../platform/input/typed.js';
import { t } from '../../platform/words.js';
import { facts, type Fact } from '../parts.js';
import { dayWords } from '../wording.js';
import { rowsSent, scalarOf } from './body.js';
import { everyNode, isBlank, nodesOf, type Entry, type Node, type Refine } from './model.js';
import { valuesOf } from './values.js';

export interface Showing {
  /** Lists the questions that were left blank too. */
  withBlanks?: boolean;
  /** The form as it started, so that what has changed can be marked. */
  before?: readonly Node[];
}

const BLANK = html`<span class="none">${t('（指定なし）', '(not stated)')}</span>`;

/** Each value as the service reads it, which is not always as it was typed. */
function answerTo(entry: Entry): Content {
  const { rule, choices } = entry;
  const { tidy, schema } = rule.item ?? rule;
  const answers = [scalarOf(entry) ?? []].flat().map((text): Content => {
    const value = String((tidy?.(text) as string | undefined) ?? text);
    const choice = choices?.find((each) => each.value === value);
    if (choice) return choice.label;
    if (schema.format === 'date' && isCalendarDay(value)) return dayWords(value);
    return [typed(value), rule.unit && [' ', rule.unit]];
  });
  return answers.length > 0 && joined(answers, schema.type === 'string' ? html`<br />` : undefined);
}

/** A form's contents, to be read. */
export function answers(nodes: readonly Node[], showing: Showing = {}, depth = 0): Content {
  const earlier = new Map(everyNode(showing.before ?? []).map((node) => [node.name, node]));

  function factOf(entry: Entry): Fact {
    if (entry.refinement.given) return null;
    const [answer, old] = [answerTo(entry), earlier.get(entry.name) as Entry | undefined];
    if (old && !isBlank(old) && String(scalarOf(old)) !== String(scalarOf(entry))) {
      const was = html`<span class="was">${t('変更前：', 'Was: ')}${answerTo(old)}</span>`;
      return [entry.label, html`<mark>${answer || BLANK}</mark>${was}`];
    }
    return [entry.label, answer || (showing.withBlanks && depth === 0 && BLANK)];
  }

  const blocks: Content[] = [];
  let run: Fact[] = [];
  for (const node of nodes) {
    if (node.is === 'entry') run.push(factOf(node));
    if (node.is === 'entry' || isBlank(node)) continue;
    blocks.push(facts(run));
    run = [];
    for (const { refinement, label, children } of node.is === 'list' ? rowsSent(node) : [node]) {
      const title = refinement.title ?? label;
      const heading = depth === 0 ? html`<h3>${title}</h3>` : html`<h4>${title}</h4>`;
      blocks.push(html`<div class="answers">${heading}${answers(children, showing, depth + 1)}</div>`);
    }
  }
  return [blocks, facts(run)];
}

/** Something stored, under the labels of the form that it came from. */
export const asFiled = (Dto: DtoClass, stored: unknown, refine: Refine = () => undefined): Content =>
  answers(nodesOf(Dto, valuesOf(Dto, stored), refine));
