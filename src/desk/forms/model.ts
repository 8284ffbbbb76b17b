import type { Content } from '../../pages/index.js';
import { fieldsOf, type DtoClass, type FieldRule } from '../../platform/input/fields.js';
import { t, type Words } from '../../platform/words.js';
import { plain } from '../wording.js';
import { rowsIn, type Values } from './values.js';

// A form as a tree, made from the fields of an act. Its controls, its body and its summary are all read from this.

export interface Choice {
  value: string;
  label: Content;
  /** Beside the choice, outside its label. */
  note?: Content;
}

/** A button that fills in fields. Nothing is filled in until it is pressed. */
export interface Offer {
  label: Content;
  /** Or why there are none. */
  values(): Record<string, string> | { whyNot: Words };
}

/** What a field needs beyond its description, given the file that the form is for. */
export interface Refinement {
  /** The field is not asked. With a value, that is sent; with null, nothing is. */
  given?: string | null;
  choices?: Choice[];
  hint?: Content;
  offer?: Offer;
  /** Shown before the field, or before a group's fields. */
  before?: Content;
  /** Of a list: how many rows it starts with. */
  rows?: number;
  /** Of a list: no row can be added. */
  isComplete?: boolean;
  /** Of a row: its heading. A row that has one belongs to the form, and cannot be removed. */
  title?: Content;
  /** Of a row: it is sent even if it is blank, so that each of its fields is asked for. */
  isRequired?: boolean;
}

interface Part {
  name: string;
  /** The last part of the name. */
  key: string;
  rule: FieldRule;
  label: Words;
  hint: Content;
  refinement: Refinement;
}

export interface Entry extends Part {
  is: 'entry';
  typed: string[];
  choices?: Choice[];
}

export interface Group extends Part {
  is: 'group';
  children: Node[];
}

export interface List extends Part {
  is: 'list';
  rows: Group[];
}

export type Node = Entry | Group | List;

/** `place` is the name with `*` for the number of each row. */
export type Refine = (place: string, name: string, rule: FieldRule) => Refinement | undefined;

const YES_OR_NO: Choice[] = [
  { value: 'true', label: t('はい', 'Yes') },
  { value: 'false', label: t('いいえ', 'No') },
];

export function nodesOf(Dto: DtoClass, values: Values, refine: Refine, prefix = ''): Node[] {
  const refinementOf = (name: string, rule: FieldRule): Refinement =>
    refine(name.replace(/\.\d+\b/g, '.*'), name, rule) ?? {};

  return [...fieldsOf(Dto)].flatMap(([key, rule]): Node | [] => {
    const name = prefix + key;
    const refinement = refinementOf(name, rule);
    if (refinement.given === null) return [];
    const label = rule.label ?? t(key, key);
    const part = { name, key, rule, label, hint: refinement.hint ?? (rule.hint && plain(rule.hint)), refinement };
    if (!rule.dto) {
      const typed = refinement.given ? [refinement.given] : values.getAll(name);
      return { is: 'entry', ...part, typed, choices: refinement.choices ?? choicesOf(rule) };
    }
    const childrenOf = (parent: string): Node[] => nodesOf(rule.dto!(), values, refine, `${parent}.`);
    if (!rule.schema.isArray) return { is: 'group', ...part, children: childrenOf(name) };

    const present = rowsIn(values, name).slice(0, rule.schema.maxItems as number);
    const indexes = present.length > 0 ? present : [...Array(refinement.rows ?? (rule.required ? 1 : 0)).keys()];
    const rows = indexes.map((index, place): Group => {
      const rowName = `${name}.${index}`;
      const numbered = t(`${label.ja} ${place + 1}`, `${label.en} ${place + 1}`);
      const row = { name: rowName, key, rule, label: numbered, hint: null, refinement: refinementOf(rowName, rule) };
      return { is: 'group', ...row, children: childrenOf(rowName) };
    });
    return { is: 'list', ...part, rows };
  });
}

function choicesOf(rule: FieldRule): Choice[] | undefined {
  const { schema, names } = rule.item ?? rule;
  if (schema.type === 'boolean') return YES_OR_NO;
  return (schema.enum as string[] | undefined)?.map((value) => ({ value, label: names?.[value] ?? value }));
}

export const partsOf = (node: Node): Node[] =>
  node.is === 'group' ? node.children : node.is === 'list' ? node.rows : [];

export const everyNode = (nodes: readonly Node[]): Node[] =>
  nodes.flatMap((node) => [node, ...everyNode(partsOf(node))]);

/** Nothing has been typed or chosen in it. */
export function isBlank(node: Node): boolean {
  if (node.is !== 'entry') return partsOf(node).every(isBlank);
  return node.refinement.given !== undefined || node.typed.every((text) => text.trim() === '');
}

export const idOf = (name: string): string => `field-${name.replaceAll('.', '-')}`;
