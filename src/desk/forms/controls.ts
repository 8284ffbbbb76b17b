import { html, type Content, type Html } from '../../pages/index.js';
import { t, type Words } from '../../platform/words.js';
import { folded } from '../parts.js';
import type { Errors } from './errors.js';
import { idOf, type Choice, type Entry, type Group, type List, type Node } from './model.js';
import { isWithin } from './values.js';

export interface Marks {
  errors?: Errors;
  /** The name of the part that the last button was about. */
  focus?: string;
  /** Says whether a section may stay folded away, as one that need not be touched. */
  isFolded?(node: Node): boolean;
}

/** More than these go into a drop-down list, or behind a fold. */
const MOST_RADIOS = 8;
const SHORT_TEXT = 64;
const DAY_EXAMPLE = t('例：2027-03-31、令和9年3月31日', 'For example 2027-03-31, or 令和9年3月31日.');
const ONE_A_LINE = t('1行に1件ずつ入力します。', 'One on each line.');
const WITH_COMMAS = t('複数あるときはコンマで区切ります。', 'Part them with commas.');

export const hidden = (name: string, value: Content): Html =>
  html`<input type="hidden" name="${name}" value="${value}" />`;

/** Every button posts the whole form, and says by `_step` what is to be done with it. */
export const stepButton = (step: string, text: Content, look = ''): Html =>
  html`<button class="button ${look}" name="_step" value="${step}">${text}</button>`;

export const requirement = (isRequired: boolean): Html =>
  isRequired
    ? html`<span class="need required" aria-hidden="true">${t('※必須', 'required')}</span>`
    : html`<span class="need" aria-hidden="true">${t('任意', 'optional')}</span>`;

export function controls(nodes: readonly Node[], marks: Marks, depth = 0): Content {
  return nodes.map((node) => {
    if (node.is === 'entry') return [node.refinement.before, entry(node, marks)];
    const markup = node.is === 'group' ? group(node, marks, depth) : rowsOf(node, marks, depth);
    if (depth > 0 || !marks.isFolded) return markup;
    const isMarked = [marks.focus, ...(marks.errors?.items.map((item) => item.node?.name) ?? [])].some(
      (name) => name && isWithin(name, node.name),
    );
    return html`<div class="optional">${folded(node.label, markup, isMarked || !marks.isFolded(node))}</div>`;
  });
}

/** The hint and the errors, and the ids by which a control names them. */
function notesOn(node: Node, { errors }: Marks, help?: Words): { markup: Html; ids: string; isWrong: boolean } {
  const id = idOf(node.name);
  const messages = errors?.items.filter((item) => item.node?.name === node.name).map(({ message }) => message) ?? [];
  const [hasHint, isWrong] = [!!(node.hint || help), messages.length > 0];
  const lines = messages.map((message) => html`<p>${message}</p>`);
  return {
    markup: html`${hasHint && html`<p class="hint" id="${id}-hint">${node.hint} ${help}</p>`}
    ${isWrong && html`<div class="fault" id="${id}-fault">${lines}</div>`}`,
    ids: [hasHint && `${id}-hint`, isWrong && `${id}-fault`].filter(Boolean).join(' '),
    isWrong,
  };
}

function fieldset(node: Node, className: string, legend: Content, marks: Marks, body: Content): Html {
  const { markup, ids, isWrong } = notesOn(node, marks);
  return html`<fieldset
    class="${className} ${isWrong && 'wrong'}"
    id="${idOf(node.name)}"
    aria-describedby="${ids}"
    tabindex="-1"
    ${marks.focus === node.name && 'autofocus'}
  >
    <legend>${legend}</legend>
    ${markup} ${node.is !== 'entry' && node.refinement.before} ${body}
  </fieldset>`;
}

const headingAt = (depth: number, text: Content): Content => (depth === 0 ? html`<h2>${text}</h2>` : text);

function group(node: Group, marks: Marks, depth: number): Html {
  const className = depth === 0 ? 'section' : 'group';
  return fieldset(node, className, headingAt(depth, node.label), marks, controls(node.children, marks, depth + 1));
}

function rowsOf(node: List, marks: Marks, depth: number): Html {
  const { rows, rule, name, label } = node;
  const row = (each: Group): Html => {
    const { title } = each.refinement;
    const removal = t(`${each.label.ja} を削除`, `Remove: ${each.label.en}`);
    const canGo = !title && (rows.length > 1 || !rule.required);
    return fieldset(each, 'row', title ?? each.label, marks, [
      controls(each.children, marks, depth + 1),
      canGo && stepButton(`remove:${each.name}`, removal, 'quiet'),
    ]);
  };
  const addition =
    !node.refinement.isComplete &&
    rows.length < (rule.schema.maxItems as number) &&
    stepButton(`add:${name}`, t(`${label.ja}を追加`, `Add: ${label.en}`), 'small');
  return fieldset(node, depth === 0 ? 'section' : 'group', headingAt(depth, label), marks, [rows.map(row), addition]);
}

function entry(node: Entry, marks: Marks): Content {
  const { name, rule, label, choices, refinement } = node;
  if (refinement.given) return hidden(name, refinement.given);
  const offer = refinement.offer && html`<p>${stepButton(`offer:${name}`, refinement.offer.label, 'small')}</p>`;
  if (choices && (rule.item || choices.length <= MOST_RADIOS)) {
    return fieldset(node, 'field', [label, requirement(rule.required)], marks, [offer, ticks(node, choices)]);
  }
  const id = idOf(name);
  const { markup, ids, isWrong } = notesOn(node, marks, helpFor(node));
  const attributes = html`id="${id}" name="${name}" aria-describedby="${ids}${rule.unit && ` ${id}-unit`}"
  aria-required="${String(rule.required)}" aria-invalid="${String(isWrong)}" ${marks.focus === name && 'autofocus'}`;
  return html`<div class="field ${isWrong && 'wrong'}">
    <div class="label"><label for="${id}">${label}</label>${requirement(rule.required)}</div>
    ${markup}
    <div class="control">
      ${choices ? dropDown(node, choices, attributes) : box(node, attributes)}
      ${rule.unit && html`<span id="${id}-unit">${rule.unit}</span>`}
    </div>
    ${offer}
  </div>`;
}

function helpFor({ rule: { schema, item }, choices }: Entry): Words | undefined {
  if (item && !choices) return item.schema.type === 'string' ? ONE_A_LINE : WITH_COMMAS;
  return schema.format === 'date' ? DAY_EXAMPLE : undefined;
}

function ticks({ name, rule, typed }: Entry, choices: Choice[]): Content {
  if (choices.length === 0)
    return html`<p class="none">${t('選べるものはありません。', 'There is none to choose.')}</p>`;
  // A radio button cannot be unticked, so an optional question needs a way back to no answer.
  const all = rule.item || rule.required ? choices : [...choices, { value: '', label: t('指定しない', 'Not stated') }];
  const isShort = !rule.item && rule.schema.type === 'boolean';
  const tick = ({ value, label, note }: Choice): Html =>
    html`<div>
      <label
        ><input
          type="${rule.item ? 'checkbox' : 'radio'}"
          name="${name}"
          value="${value}"
          ${typed.includes(value) && 'checked'}
        /><span>${label}</span></label
      >${note}
    </div>`;
  const markup = html`<div class="ticks ${isShort && 'inline'}">${all.map(tick)}</div>`;
  return choices.length > MOST_RADIOS ? folded(t('一覧から選ぶ', 'Choose'), markup, typed.length > 0) : markup;
}

function dropDown({ typed }: Entry, choices: Choice[], attributes: Html): Html {
  return html`<select ${attributes}>
    <option value="">${t('選択してください', 'Choose')}</option>
    ${choices.map(({ value, label }) => html`<option value="${value}" ${typed.includes(value) && 'selected'}>${label}</option>`)}
  </select>`;
}

/** Always a text box: a browser's own boxes for numbers and dates refuse full-width digits and 和暦. */
function box({ rule: { schema, item, multiline }, typed: [text] }: Entry, attributes: Html): Html {
  if (multiline || item?.schema.type === 'string') {
    // The parser drops one line break after the tag.
    return html`<textarea ${attributes} rows="${multiline ? 4 : 2}">${'\n'}${text}</textarea>`;
  }
  const isFigure = schema.type === 'number' || schema.type === 'integer';
  const width = isFigure ? 'figure' : ((schema.maxLength as number) ?? 0) > SHORT_TEXT ? 'long' : 'short';
  return html`<input class="${width}" ${attributes} value="${text}" autocomplete="off" />`;
}
