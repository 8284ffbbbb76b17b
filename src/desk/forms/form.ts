import type { ActRequest } from '../../acts/index.js';
import { ApplicationDto } from '../../forms/application.dto.js';
import { fieldsOf } from '../../platform/input/fields.js';
import { bodyOf, type Body } from './body.js';
import { addFindingRows } from './findings.js';
import type { Matter } from './matter.js';
import { nodesOf, type Node } from './model.js';
import { refinerFor } from './refinements.js';
import { isSamePart, valuesOf, type Values } from './values.js';

/** An act's form, with what is in it. */
export class Form {
  readonly nodes: Node[];
  /** What the file holds now of the things that the act replaces. */
  readonly start: Values;

  constructor(
    readonly matter: Matter,
    readonly values: Values,
    /** Makes a form that is sent twice act once. */
    readonly key: string,
  ) {
    this.start = startOf(matter);
    addFindingRows(matter, values);
    this.nodes = this.nodesWith(values);
  }

  /** Its body is a whole application, so it can be screened before it is filed. */
  get isApplication(): boolean {
    return this.matter.act.input === ApplicationDto;
  }

  /** It has sections that replace the file's only if they are given. */
  get hasOptionalSections(): boolean {
    return this.start.size > 0 && !this.isApplication && !this.matter.incumbent;
  }

  /** The parts that are sent: all but optional sections that are as they started. */
  get sent(): Node[] {
    return this.nodes.filter((node) => !this.isUntouched(node));
  }

  get body(): Body {
    const body = bodyOf(this.sent);
    // An optional list that is left out stays as it is, so one that has been emptied must say so.
    if (this.hasOptionalSections) for (const { is, key } of this.sent) if (is === 'list') body.fields[key] ??= [];
    return body;
  }

  get request(): Pick<ActRequest, 'id' | 'body' | 'query'> {
    const { id, act } = this.matter;
    const { body, query } = Object.groupBy(Object.entries(this.body.fields), ([key]) =>
      act.query && fieldsOf(act.query).has(key) ? 'query' : 'body',
    );
    return { id, body: Object.fromEntries(body ?? []), query: Object.fromEntries(query ?? []) };
  }

  isUntouched({ is, name }: Node): boolean {
    return this.hasOptionalSections && is !== 'entry' && isSamePart(this.values, this.start, name);
  }

  /** What the act is about comes first, and an optional remark on it last. */
  nodesWith(values: Values): Node[] {
    const { input, query } = this.matter.act;
    const refine = refinerFor(this.matter, values);
    const asked = query ? nodesOf(query, values, refine) : [];
    const isRemark = ({ key }: Node): boolean => key === 'reason';
    return [...asked.filter((node) => !isRemark(node)), ...nodesOf(input, values, refine), ...asked.filter(isRemark)];
  }
}

/** An act that replaces what was filed starts from it. Any other starts blank. */
export function startOf({ act, view, incumbent }: Matter): Values {
  if (act.method === 'PUT') return valuesOf(act.input, incumbent);
  const fields = fieldsOf(act.input);
  const filed = Object.entries(view?.particulars ?? {});
  const replaced = filed.filter(([key]) => act.input === ApplicationDto || fields.get(key)?.dto);
  return valuesOf(act.input, Object.fromEntries(replaced));
}
