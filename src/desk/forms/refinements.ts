import { declarableM } from '../../availability/index.js';
import type { Case } from '../../cases/index.js';
import { ApplicationDto } from '../../forms/application.dto.js';
import { html } from '../../pages/index.js';
import { hasRole } from '../../platform/auth/caller.js';
import { t } from '../../platform/words.js';
import { EXAMPLE_PARTICULARS } from '../../rules/example.js';
import { plain } from '../wording.js';
import * as choose from './choosers.js';
import { answersScreening, criterionField, findingList, findingRow } from './findings.js';
import type { Matter } from './matter.js';
import type { Refine, Refinement } from './model.js';
import { sitePicker } from './site-picker.js';
import type { Values } from './values.js';

type Refiner = (matter: Matter, values: Values, name: string) => Refinement | undefined;

const NOT_ASKED: Refinement = { given: null };

const forExaminers: Refiner = ({ caller }) => (hasRole(caller, 'examiner') ? undefined : NOT_ASKED);

/** A phrase that the rule prescribes word for word. */
const phrase =
  (text: string): Refiner =>
  (_, values, name) =>
    values.get(name) === text
      ? undefined
      : { offer: { label: t(`「${text}」と入力する`, `Enter ${text}`), values: () => ({ [name]: text }) } };

/** The grant of a change designates none of these. */
const forNewStations: Refiner = (matter) =>
  answersScreening(matter) && matter.view?.kind !== 'new_station' ? NOT_ASKED : undefined;

const neighbour: Refiner = (matter, values, name) => ({
  choices: choose.neighbours(matter, values, values.get(name)),
  hint: t('干渉のある局と、設置場所に近い局から選びます。', 'Those in the way come first, and then the nearest.'),
});

const citedDocuments: Refiner = ({ state }) =>
  choose.documents(state?.documents ?? []).length === 0
    ? NOT_ASKED
    : {
        choices: choose.documents(state?.documents ?? []),
        hint: t(
          'この案件の添付書類のうち、根拠とするものを選びます。',
          "Those of this file's documents that it rests on.",
        ),
      };

const proposal: Refiner = (matter) => {
  const { caller, act } = matter;
  const choices = choose.proposals(matter);
  const isInPath = act.path?.includes(':proposalId');
  if (!isInPath && (choices.length === 0 || !hasRole(caller, 'examiner'))) return NOT_ASKED;
  return { choices, hint: t('先に免許人に通知した予告を選びます。', 'The one that the licensee was sent.') };
};

const groundHeight: Refiner = ({ surveyor }, values, name) => ({
  offer: {
    label: t('地形データの標高を入力する', "Enter the terrain's height"),
    values() {
      const site = choose.positionIn(values);
      if (!site) return { whyNot: t('先に緯度と経度を入力してください。', 'needs the latitude and longitude first') };
      const heightM = surveyor.terrain.heightM(site.latitude, site.longitude);
      return Number.isNaN(heightM)
        ? {
            whyNot: t(
              'この地点の地形データはありません。測量値を入力してください。',
              'is not in the terrain data: enter it as surveyed',
            ),
          }
        : { [name]: String(declarableM(heightM)) };
    },
  },
});

const clearingPower: Refiner = ({ state }, _, name) => {
  const file = state as Case | undefined;
  if (file?.note !== '注1') return undefined;
  const { maxPowerW } = file.clearance;
  const before = html`<div class="evidence"><p>${plain(file.message)}</p></div>`;
  if (maxPowerW === null) return { before };
  const label = t(`許容値に収まる ${maxPowerW} W に制限する`, `Limit it to ${maxPowerW} W, which clears the link`);
  return { before, offer: { label, values: () => ({ [name]: 'power_limit', maxPowerW: String(maxPowerW) }) } };
};

/** By the field's place in whichever act has it. A field that is not here is asked as its description says. */
const REFINERS: Record<string, Refiner> = {
  screeningId: ({ view }) => ({ given: view?.screening?.id ?? null }),
  findings: findingList,
  'findings.*': findingRow,
  'findings.*.criterion': criterionField,
  'findings.*.documents': citedDocuments,
  documents: citedDocuments,
  documentId: ({ state }) => ({ choices: choose.documents(state?.documents ?? []), hint: false }),
  restrictionId: (matter) => (matter.view?.restrictions?.length ? { choices: choose.restrictions(matter) } : NOT_ASKED),
  appealId: (matter) => ({ choices: choose.appeals(matter), hint: false }),
  stationId: (matter, values, name) =>
    matter.state
      ? neighbour(matter, values, name)
      : {
          choices: choose.generalPurposeStations(matter),
          hint: t('対象の汎用型気象レーダーを選びます。', 'The general-purpose station concerned.'),
        },
  'coordinations.*.stationId': neighbour,
  onBehalfOf: forExaminers,
  byOrder: forExaminers,
  completionDeadline: forNewStations,
  callName: forNewStations,
  operatingHours: forNewStations,
  'csProtection.coordinationDocuments': () => ({
    hint: t(
      '資料の名称です。資料そのものは、申請した後に案件のページで添付します。',
      'Their titles. Attach the documents themselves on the page of the file, once it is filed.',
    ),
  }),
  purpose: (matter, ...rest) =>
    matter.act.input === ApplicationDto ? phrase(EXAMPLE_PARTICULARS.purpose)(matter, ...rest) : undefined,
  proposalId: proposal,
  communicationMatter: phrase(EXAMPLE_PARTICULARS.communicationMatter),
  'site.latitude': () => ({ before: sitePicker() }),
  'site.groundElevationM': groundHeight,
  measure: clearingPower,
  // One row for Q0N and one for P0N.
  'transmitter.emissions': () => ({ rows: 2 }),
  emissions: () => ({ rows: 2 }),
  measurements: () => ({ rows: 2 }),
};

export const refinerFor =
  (matter: Matter, values: Values): Refine =>
  (place, name) =>
    Object.hasOwn(REFINERS, place) ? REFINERS[place](matter, values, name) : undefined;
