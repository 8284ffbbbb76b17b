import { NOTES } from '../rules/notes.js';
import type { Condition } from './application.js';

/** The ordinance's notes that `conditions` lacks, character for character. */
export function missingNotes(conditions: readonly Condition[]): Condition[] {
  return NOTES.filter((note) => !conditions.some(({ code, text }) => code === note.code && text === note.text));
}

/** An examiner's own condition (電波法104条の2), numbered after those already there. */
export function ownCondition(conditions: readonly Condition[], text: string): Condition {
  return { code: `附款${conditions.filter(({ code }) => code.startsWith('附款')).length + 1}`, text };
}
