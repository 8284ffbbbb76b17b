import { html, type Content, type Html } from '../pages/index.js';
import { t, type Words } from '../platform/words.js';
import type { Day } from '../rules/calendar.js';
import { daysBetween, daysWords, dayWords } from './wording.js';

export type Tone = 'plain' | 'good' | 'wait' | 'bad';
export type Fact = [label: Content, value: Content] | false | null | undefined | '';

const TONES: Partial<Record<string, Tone>> = {
  awaiting_decision: 'wait',
  provisional: 'wait',
  needs_correction: 'bad',
  suspended: 'bad',
  open: 'bad',
  overdue: 'bad',
  due: 'wait',
  paid: 'good',
  granted: 'good',
  licensed: 'good',
  in_service: 'good',
};

export const tag = (words: Content, tone: Tone = 'plain'): Html => html`<strong class="tag ${tone}">${words}</strong>`;

export const statusTag = (status: string, words: Content): Html => tag(words, TONES[status]);

export const link = (href: Words, text: Content): Html => html`<a href="${href}">${text}</a>`;

export const buttonLink = (href: Words, text: Content, look = ''): Html =>
  html`<a class="button ${look}" href="${href}">${text}</a>`;

export const paragraph = (...contents: Content[]): Html => html`<p>${contents}</p>`;

export const hint = (...contents: Content[]): Html => html`<p class="hint">${contents}</p>`;

/** Nothing for an empty list. */
export function list(className: string, items: readonly Content[]): Content {
  const shown = items.filter(Boolean);
  return (
    shown.length > 0 &&
    html`<ul class="${className}">
      ${shown.map((item) => html`<li>${item}</li>`)}
    </ul>`
  );
}

/** Nothing without a body. */
export function section(title: Content, ...body: Content[]): Content {
  const isEmpty = (body as unknown[]).flat(3).every((part) => !part);
  return (
    !isEmpty &&
    html`<section>
      <h2>${title}</h2>
      ${body}
    </section>`
  );
}

export function facts(rows: readonly Fact[]): Content {
  const shown = rows.filter((row) => !!row).filter(([, value]) => value || value === 0);
  const pair = ([label, value]: Content[]): Html =>
    html`<div>
      <dt>${label}</dt>
      <dd>${value}</dd>
    </div>`;
  return shown.length > 0 && html`<dl class="facts">${shown.map(pair)}</dl>`;
}

/** The first cell heads its row. On a narrow screen each row becomes a card, whose cells carry their headings. */
export function table(headings: readonly Words[], rows: readonly Content[][]): Content {
  const row = ([first, ...rest]: Content[]): Html =>
    html`<tr>
      <th scope="row">${first}</th>
      ${rest.map((cell, index) => html`<td data-label="${headings[index + 1]}"><div>${cell}</div></td>`)}
    </tr>`;
  return (
    rows.length > 0 &&
    html`<table class="rows">
      <thead>
        <tr>
          ${headings.map((heading) => html`<th scope="col">${heading}</th>`)}
        </tr>
      </thead>
      <tbody>
        ${rows.map(row)}
      </tbody>
    </table>`
  );
}

export const folded = (summary: Content, body: Content, isOpen = false): Html =>
  html`<details ${isOpen && 'open'}>
    <summary>${summary}</summary>
    ${body}
  </details>`;

export const callout = (tone: Tone, title: Content, ...body: Content[]): Html =>
  html`<div class="callout ${tone}">
    <p class="title">${title}</p>
    ${body}
  </div>`;

/** It is not broken across lines. */
export const day = (on: Day): Html => html`<span class="day">${dayWords(on)}</span>`;

/** A deadline this near stands out. */
const SOON_DAYS = 14;

export function deadline(dueOn: Day, today: Day): Html {
  const left = daysBetween(today, dueOn);
  const { ja, en } = daysWords(Math.abs(left));
  const words =
    left < 0 ? t(`${ja}超過`, `${en} overdue`) : left === 0 ? t('本日まで', 'Today') : t(`あと${ja}`, `${en} left`);
  return html`${day(dueOn)} ${tag(words, left < 0 ? 'bad' : left <= SOON_DAYS ? 'wait' : 'plain')}`;
}
