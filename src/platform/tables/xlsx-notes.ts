import type { Allowance, Note } from './table.js';
import type { XlsxPackage } from './xlsx-package.js';
import { addressOf } from './xlsx-rows.js';
import { plainText, TextGatherer } from './xlsx-text.js';

const COST_OF_A_NOTE = 256;

/** The paragraphs in the text boxes of a drawing, or the comments on cells. */
export async function readNotes(xlsx: XlsxPackage, path: string, allowance: Allowance): Promise<Note[]> {
  const notes: Note[] = [];
  const gatherer = new TextGatherer();
  let row: number | undefined;
  await xlsx.visit(path, {
    open(element, attributes) {
      gatherer.open(element, attributes);
      if (element === 'comment' && attributes.ref) row = addressOf(attributes.ref).row;
    },
    text: (text) => gatherer.add(text),
    close(element) {
      gatherer.close(element);
      const text = (element === 'p' || element === 'comment') && plainText(gatherer.take()).trim();
      if (!text) return;
      allowance.spend(COST_OF_A_NOTE + text.length);
      notes.push({ text, row });
    },
  });
  return notes;
}
