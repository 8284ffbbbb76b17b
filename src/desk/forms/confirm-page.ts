import type { FastifyRequest } from 'fastify';
import { STEPS, type StepCode } from '../../acts/index.js';
import { html, type Content } from '../../pages/index.js';
import type { DomainEvent } from '../../platform/log/event-schemas.js';
import { t } from '../../platform/words.js';
import { nameOf } from '../../rules/channel-plan.js';
import { isFileAct } from '../addresses.js';
import type { DeskPage } from '../frame.js';
import { callout, facts, hint, link, list, paragraph, section } from '../parts.js';
import { plain } from '../wording.js';
import { answers } from './answers.js';
import { hidden, stepButton } from './controls.js';
import { articleWords, backTo, draftName, formTag, headingOf } from './form-page.js';
import type { Form } from './form.js';
import type { Names } from './matter.js';

export interface Rehearsal extends Names {
  /** What the act would store in its file. */
  events: DomainEvent[];
  /** What a screening of it finds. */
  verdict?: Content;
}

export function confirmPage(form: Form, request: FastifyRequest, rehearsal: Rehearsal): DeskPage {
  const { matter, values, start } = form;
  const { act, view: { assignment } = {} } = matter;
  const { events, siteName, party, verdict } = rehearsal;
  const recorded = isFileAct(act) ? events.map((event) => plain(act.kind.timelineOf(event))) : [];
  const skipped = events.flatMap(({ data }) => (data as { irregularities?: StepCode[] }).irregularities ?? []);
  const buttons = html`<div class="buttons">
    ${stepButton('confirm', t(`「${act.title.ja}」を確定する`, `Confirm: ${act.title.en}`), 'primary')}
    ${stepButton('edit', t('入力内容を修正する', 'Change the answers'))}
    ${link(backTo(matter), t('中止して戻る', 'Cancel'))}
  </div>`;
  return {
    ...headingOf(matter),
    caption: t('まだ確定していません', 'Nothing has been done yet'),
    title: t(`「${act.title.ja}」の確認`, `Check and confirm: ${act.title.en}`),
    body: [
      facts([
        [t('無線局', 'Station'), siteName],
        [t('申請者・免許人', 'Party'), party],
        assignment && !form.isApplication && [t('現在のチャンネル', 'Present channel'), nameOf(assignment)],
        [t('記録される内容', 'What is recorded'), list('plain', recorded)],
      ]),
      callout(
        'wait',
        t('確定すると', 'What follows'),
        paragraph(plain(act.consequence)),
        act.article && hint(articleWords(act.article)),
      ),
      skipped.length > 0 &&
        callout(
          'bad',
          t('省かれている手続があります', 'A step of due process is being skipped'),
          list(
            'bullets',
            skipped.map((code) => STEPS[code].rule),
          ),
          paragraph(t('このまま確定すると、その旨が案件に記録されます。', 'If you confirm, the file will say so.')),
        ),
      section(t('試算の結果', 'What a screening finds now'), verdict),
      section(t('入力内容', 'Your answers'), answers(form.sent, { withBlanks: true, before: form.nodesWith(start) })),
      formTag(form, request, html`data-ends-draft="${draftName(matter)}"`, [
        [...values].map(([name, value]) => value && hidden(name, value)),
        buttons,
      ]),
    ],
  };
}
