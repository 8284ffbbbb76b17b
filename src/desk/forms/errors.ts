import { html, type Content, type Html } from '../../pages/index.js';
import type { Problem } from '../../platform/problem.js';
import { t, type Words } from '../../platform/words.js';
import { list, paragraph } from '../parts.js';
import { plain } from '../wording.js';
import { sourceOf, type Body } from './body.js';
import { everyNode, idOf, isBlank, type Node } from './model.js';

export interface Errors {
  /** Why the act as a whole is refused, where no field says it. */
  reason?: Words;
  items: { node?: Node; within?: Content; message: Words }[];
}

export function errorsOf(problem: Problem, nodes: readonly Node[], body: Body): Errors {
  const all = everyNode(nodes);
  const labels = new Map(all.map(({ key, label }) => [key, label]));
  const items = problem.faults.map((fault) => {
    const node = sourceOf(fault, body);
    const detail = plain(fault.detail, labels);
    if (!node) return { message: t(detail.ja, `The form ${detail.en}`) };
    const row = all.findLast(({ is, name }) => is === 'group' && /\d$/.test(name) && node.name.startsWith(`${name}.`));
    return { node, within: row && (row.refinement.title ?? row.label), message: messageAt(node, detail) };
  });
  // In the order of the page.
  items.sort((a, b) => all.indexOf(a.node!) - all.indexOf(b.node!));
  return { reason: problem.status === 422 && items.length > 0 ? undefined : plain(problem.words, labels), items };
}

/** The English of a fault follows its field's name. */
function messageAt(node: Node, detail: Words): Words {
  const { en } = node.label;
  if (node.is === 'entry' && node.choices && isBlank(node)) return t('選択してください。', `${en}: choose an answer`);
  return t(detail.ja, `${en}${node.is === 'entry' && /^[a-z]/.test(detail.en) ? '' : ':'} ${detail.en}`);
}

export function errorSummary(title: Content, ...body: Content[]): Html {
  return html`<div class="error-summary" role="alert" tabindex="-1" autofocus>
    <h2>${title}</h2>
    ${body}
  </div>`;
}

export function summaryOf({ reason, items }: Errors): Html {
  const lines = items.map(({ node, within, message }) => {
    if (!node) return message;
    const text = [within && [within, ' – '], t(`${node.label.ja}：`, ''), message];
    return html`<a href="#${idOf(node.name)}">${text}</a>`;
  });
  return errorSummary(
    reason ? t('この内容では行えません', 'This cannot be done') : t('入力内容を確認してください', 'There is a problem'),
    reason && paragraph(reason),
    list('faults', lines),
  );
}
