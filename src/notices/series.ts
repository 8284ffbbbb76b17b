import type { AnyKind } from '../acts/index.js';
import { APPLICATION, type Application } from '../applications/index.js';
import { CASE, type Case } from '../cases/index.js';
import { CHARGE, type Charge } from '../charges/index.js';
import { LICENCE, type Licence } from '../licences/index.js';
import { appealLetters } from './letters/appeal.js';
import { APPLICATION_LETTERS } from './letters/application.js';
import { CASE_LETTERS } from './letters/case.js';
import { CHARGE_LETTERS } from './letters/charge.js';
import { HEARING_LETTERS } from './letters/hearing.js';
import { INSPECTION_LETTERS } from './letters/inspection.js';
import { LICENCE_LETTERS } from './letters/licence.js';
import { PUTTING_RIGHT_LETTERS } from './letters/putting-right.js';
import { RECORD_LETTERS } from './letters/record.js';
import { SANCTION_LETTERS } from './letters/sanctions.js';
import { SUCCESSION_LETTERS } from './letters/succession.js';
import type { Writers } from './writers.js';

export type NoticedFile = Application | Licence | Case | Charge;

export interface Series {
  /** What its document numbers begin with. */
  mark: string;
  letters: Writers<NoticedFile>;
  /** The kinds whose notices on the same station are listed with its own. */
  includes: AnyKind[];
}

const lettersOf = <State>(...parts: Writers<State>[]): Series['letters'] =>
  Object.assign({}, ...parts) as Series['letters'];

const ON_LICENCES = lettersOf<Licence>(
  LICENCE_LETTERS,
  INSPECTION_LETTERS,
  SUCCESSION_LETTERS,
  HEARING_LETTERS,
  SANCTION_LETTERS,
  PUTTING_RIGHT_LETTERS,
  RECORD_LETTERS,
  appealLetters('Licence'),
);

export const SERIES = new Map<AnyKind, Series>([
  [
    APPLICATION,
    {
      mark: '申',
      letters: lettersOf<Application>(APPLICATION_LETTERS, appealLetters('Application')),
      includes: [CHARGE],
    },
  ],
  [LICENCE, { mark: '局', letters: ON_LICENCES, includes: [APPLICATION, CASE, CHARGE] }],
  [CASE, { mark: '案', letters: lettersOf(CASE_LETTERS), includes: [] }],
  [CHARGE, { mark: '納', letters: lettersOf(CHARGE_LETTERS), includes: [] }],
]);
