import { LIMITS } from '../limits.js';
import { type Fault, invalid, Problem } from '../problem.js';
import { t } from '../words.js';
import { excerpt } from './typed.js';

/** The faults found so far: the first for each place, and no more than an answer lists. */
export class Faults {
  private readonly byPlace = new Map<string, Fault>();

  add(error: Fault): void {
    const place = `${error.row}:${error.column ?? error.pointer}`;
    if (!this.isFull && !this.byPlace.has(place)) this.byPlace.set(place, error);
  }

  get list(): Fault[] {
    return [...this.byPlace.values()];
  }

  get count(): number {
    return this.byPlace.size;
  }

  /** Once true, looking further is wasted work. */
  get isFull(): boolean {
    return this.count >= LIMITS.errorsListed;
  }

  throwIfAny(): void {
    if (this.isFull) {
      throw new Problem(
        422,
        t(
          `入力内容に多くの誤りがあります。最初の${this.count}件を示します。`,
          `The input has many invalid fields. These are the first ${this.count}.`,
        ),
        this.list,
      );
    }
    if (this.count > 0) throw invalid(this.list);
  }
}

/** Extends a JSON Pointer (RFC 6901) by a key that the user may have chosen. */
export function pointerTo(parent: string, key: string): string {
  return `${parent}/${excerpt(key, 100).replaceAll('~', '~0').replaceAll('/', '~1')}`;
}

/** Refuses JSON so deep that code which walks it, JSON.stringify included, could run out of stack. */
export function checkNesting(input: unknown): void {
  const path = pathBelow(input, LIMITS.nesting);
  if (!path) return;
  throw invalid([
    {
      pointer: path.reduce(pointerTo, ''),
      detail: t(`入れ子は${LIMITS.nesting}段までです。`, `is nested more than ${LIMITS.nesting} levels deep`),
    },
  ]);
}

function pathBelow(value: unknown, levels: number): string[] | undefined {
  if (typeof value !== 'object' || value === null) return undefined;
  if (levels === 0) return [];
  for (const key of Array.isArray(value) ? value.keys() : Object.keys(value)) {
    const path = pathBelow((value as Record<string, unknown>)[key], levels - 1);
    if (path) return [String(key), ...path];
  }
}
