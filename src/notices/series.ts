import type { AnyKind } from '../acts/index.js';
import { APPLICATION, type Application } from '../applications/index.js';
import { CASE, type Case } from '../cases/index.js';
import { LICENCE, type Licence } from '../licences/index.js';
import { APPLICATION_LETTERS } from './letters/application.js';
import { CASE_LETTERS } from './letters/case.js';
import { HEARING_LETTERS } from './letters/hearing.js';
import { INSPECTION_LETTERS } from './letters/inspection.js';
import { LICENCE_LETTERS } from './letters/licence.js';
import { RECORD_LETTERS } from './letters/record.js';
import { SANCTION_LETTERS } from './letters/sanctions.js';
import { SUCCESSION_LETTERS } from './letters/succession.js';
import type { Writers } from './writers.js';

export type NoticedFile = Application | Licence | Case;

export interface Series {
  /** What its document numbers begin with. */
  mark: string;
  letters: Writers<NoticedFile>;
}

const series = <State>(mark: string, letters: Writers<State>): Series => ({
  mark,
  letters: letters as Series['letters'],
});

export const SERIES = new Map<AnyKind, Series>([
  [APPLICATION, series('申', APPLICATION_LETTERS)],
  [
    LICENCE,
    series('局', {
      ...LICENCE_LETTERS,
      ...INSPECTION_LETTERS,
      ...SUCCESSION_LETTERS,
      ...SANCTION_LETTERS,
      ...HEARING_LETTERS,
      ...RECORD_LETTERS,
    }),
  ],
  [CASE, series('案', CASE_LETTERS)],
]);
