import type { FastifyRequest } from 'fastify';
import { formToken, html, linkTo, type Content, type Html } from '../../pages/index.js';
import { t, type Words } from '../../platform/words.js';
import { filePath, formPath, isFileAct } from '../addresses.js';
import { titleOfFile } from '../files/panels.js';
import type { DeskPage } from '../frame.js';
import { hint, link, list } from '../parts.js';
import { plain } from '../wording.js';
import { controls, hidden, stepButton, type Marks } from './controls.js';
import { summaryOf } from './errors.js';
import type { Form } from './form.js';
import type { Matter } from './matter.js';
import { idOf } from './model.js';

export interface FormView extends Marks {
  /** In place of the summary of errors. */
  banner?: Content;
  /** Between the heading and the form. */
  above?: Content;
  /** The act can no longer be taken, so the form is only there to be read and copied from. */
  isClosed?: boolean;
}

/** With fewer sections than this, a form needs no table of contents. */
const MANY_SECTIONS = 5;

const REVIEW = t('確認画面へ進む', 'Continue');

export const backTo = ({ act, id }: Matter): Words => linkTo(id ? filePath(act.collection, id) : '/desk');

export function articleWords(article: string): Words {
  const named = /^\d/.test(article) ? `電波法${article}` : article;
  return t(`根拠：${named}`, `Under ${named}`);
}

/** What the form and its confirmation have in common. */
export function headingOf(matter: Matter): Pick<DeskPage, 'caption' | 'trail' | 'isNarrow'> {
  const { act, id, state, siteName, party } = matter;
  const kind = isFileAct(act) && state ? titleOfFile({ kind: act.kind, state }) : t('既設局', 'Incumbent');
  return {
    isNarrow: true,
    caption: id && [siteName, party && ` ／ ${party}`],
    trail: id ? [[backTo(matter), [kind, t('：', ': '), siteName]]] : [],
  };
}

export function formTag({ matter, key }: Form, request: FastifyRequest, attributes: Content, body: Content): Html {
  return html`<form method="post" action="${linkTo(formPath(matter.act, matter.id))}" novalidate ${attributes}>
    ${formToken(request)}${hidden('_key', key)}${hidden('_revision', matter.revision)} ${body}
  </form>`;
}

/** The script keeps what is typed under this name, for as long as the tab is open. */
export const draftName = ({ act, id, caller, revision }: Matter): string =>
  JSON.stringify([caller.subject, formPath(act, id), revision]);

export function formPage(form: Form, request: FastifyRequest, view: FormView): DeskPage {
  const { matter, nodes } = form;
  const { title, consequence, article } = matter.act;
  const marks = { ...view, isFolded: form.hasOptionalSections ? form.isUntouched.bind(form) : undefined };
  const sections = nodes.filter(({ is }) => is !== 'entry');
  const contents =
    !form.hasOptionalSections &&
    sections.length >= MANY_SECTIONS &&
    html`<nav class="contents" aria-label="${t('入力項目', 'Sections')}">
      ${list(
        '',
        sections.map(({ name, label }) => html`<a href="#${idOf(name)}">${label}</a>`),
      )}
    </nav>`;
  const buttons = !view.isClosed && [
    stepButton('review', REVIEW, 'primary'),
    form.isApplication && stepButton('check', t('申請せずに試算する', 'Check without filing')),
  ];
  const restored = html`<p class="callout plain restored" role="status" hidden>
    ${t('入力途中の内容を復元しました。', 'What you had typed has been restored.')}
    <button type="button" class="button quiet">${t('破棄して最初から入力する', 'Discard it and start again')}</button>
  </p>`;
  const attributes = html`data-draft="${draftName(matter)}" ${request.method === 'GET' && 'data-fresh'}`;
  return {
    ...headingOf(matter),
    title,
    hasErrors: !!view.errors,
    banner: view.banner ?? (view.errors && summaryOf(view.errors)),
    lead: html`<p class="lead">${plain(consequence)}</p>
      ${article && hint(articleWords(article))}`,
    body: [
      restored,
      view.above,
      form.hasOptionalSections &&
        hint(
          t(
            '現在の内容が入っています。変更する事項だけを開いて、書き換えてください。',
            'Each section holds what stands now. Open and rewrite only those that change.',
          ),
        ),
      contents,
      formTag(form, request, attributes, [
        // Enter in a field presses the form's first button, which must not be one that removes a row.
        html`<button name="_step" value="review" hidden></button>`,
        controls(nodes, marks),
        html`<div class="buttons">${buttons}${link(backTo(matter), t('中止して戻る', 'Cancel'))}</div>`,
      ]),
    ],
  };
}
