import type { Fault } from '../../platform/problem.js';
import { isBlank, type Entry, type Group, type List, type Node } from './model.js';

export interface Body {
  /** What REST would be sent. Figures, days and flags stay text, which the act reads as it would any typing. */
  fields: Record<string, unknown>;
  /** The node that each JSON Pointer into it came from. Blank rows are left out, so the numbers can differ. */
  sources: Map<string, Node>;
}

export function bodyOf(nodes: readonly Node[]): Body {
  const sources = new Map<string, Node>();

  function fieldsOf(children: readonly Node[], at: string): Record<string, unknown> {
    const pairs = children.map((node) => [node.key, valueOf(node, `${at}/${node.key}`)]);
    return Object.fromEntries(pairs.filter(([, value]) => value !== undefined)) as Record<string, unknown>;
  }

  function valueOf(node: Node, at: string): unknown {
    sources.set(at, node);
    if (node.is === 'entry') return scalarOf(node);
    if (node.is === 'group') return node.rule.required || !isBlank(node) ? fieldsOf(node.children, at) : undefined;
    const rows = rowsSent(node).map((row, index) => {
      sources.set(`${at}/${index}`, row);
      return fieldsOf(row.children, `${at}/${index}`);
    });
    return rows.length > 0 ? rows : undefined;
  }

  return { fields: fieldsOf(nodes, ''), sources };
}

export function rowsSent({ rows, rule }: List): Group[] {
  const sent = rows.filter((row) => row.refinement.isRequired || !isBlank(row));
  return sent.length === 0 && rule.required ? rows.slice(0, 1) : sent;
}

export function scalarOf({ typed, rule: { item }, choices }: Entry): string | string[] | undefined {
  const separator = item?.schema.type === 'string' ? /\n/ : /[\s,，、]+/;
  const texts = (item && !choices ? typed.flatMap((text) => text.split(separator)) : typed).filter((text) =>
    text.trim(),
  );
  return item && texts.length > 0 ? texts : texts[0];
}

/** The field that a fault is in, or else the nearest part of the form around it. */
export function sourceOf({ pointer }: Fault, { sources }: Body): Node | undefined {
  for (let at = pointer; at; at = at.slice(0, Math.max(0, at.lastIndexOf('/')))) {
    if (sources.has(at)) return sources.get(at);
  }
}
