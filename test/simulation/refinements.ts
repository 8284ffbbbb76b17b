import { APPLICATION } from '../../src/applications/index.js';
import { CASE } from '../../src/cases/index.js';
import { ApplicationDto } from '../../src/forms/application.dto.js';
import { LICENCE } from '../../src/licences/index.js';
import { ADVERSE_ACTS, COUNCIL_ANSWERS } from '../../src/rules/adverse-acts.js';
import { addDays } from '../../src/rules/calendar.js';
import { EXAMPLE_PARTICULARS } from '../../src/rules/example.js';
import { grantOf } from '../support/client.js';
import { altered, changedIncumbent, PARTIES, someIncumbent, someSite } from './cast.js';
import { varied } from './fields.js';

/** How often an act is drawn while it is possible; 1 if it is not here. Endings are rare, so that files grow old. */
export const WEIGHTS = {
  SubmitApplication: 3,
  GrantApplication: 8,
  AmendApplication: 3,
  FileCoordination: 3,
  NotifyCompletion: 6,
  RecordInspection: 8,
  RequestChange: 4,
  RequestRenewal: 15,
  DecideRenewal: 5,
  DecideSuccession: 3,
  CloseCase: 4,
  RegisterIncumbents: 1.5,
  ChangeIncumbent: 2,
  AttachCondition: 0.3,
  ChangeApplicationOwner: 0.3,
  ChangeLicenceOwner: 0.3,
  ReinstateLicence: 2,
  WaiveCharge: 0.5,
  AdoptIncumbents: 0.4,
  SetInspectionDate: 0.4,
  ChangeCallName: 0.5,
  StopEmission: 0.4,
  WithdrawChange: 3,
  ExplainApplication: 4,
  RecordReferral: 3,
  ReplyToProposal: 2,
  ReportCsInterference: 0.3,
  CloseStation: 0.5,
  RevokeLicence: 0.4,
  RefuseApplication: 0.6,
  WithdrawApplication: 0.6,
};

const stationsIn = ({ office: { ledger } }) =>
  [...ledger.incumbents.values(), ...ledger.holds.values()].map(({ station }) => station);

/** With a station that is in the way, as a rule. Whether it really consented, nobody knows. */
function someConsent(scene) {
  const { chance, file } = scene;
  const blockers = file?.screening?.candidates[chance.of([0, 0, 4])].blockedBy ?? [];
  const ids = blockers.length > 0 && chance.odds(0.8) ? blockers : stationsIn(scene).map(({ id }) => id);
  const channels = chance.of([undefined, undefined, [19], [17, 18]]);
  return { stationId: chance.of(ids) ?? 'nobody', channels, reference: `架空の合意書 第${chance.below(3)}号` };
}

function someParticulars(base, scene) {
  const { chance } = scene;
  const known = stationsIn(scene).map(({ id }) => id);
  const stated = base.coordinations.filter(({ stationId }) => known.includes(stationId));
  const coordinations = chance.odds(0.3) && known.length > 0 ? [someConsent(scene)] : stated;
  const particulars = { ...altered(base, scene), coordinations };
  return chance.odds(0.12) ? varied(ApplicationDto, particulars, scene, 2) : particulars;
}

function somePaper({ renewalRequestedOn, ...paper }, { chance, today, party }) {
  const licensedOn = addDays(today, -chance.of([0, 100, 1200, 1700]));
  const [prefecture, municipality, serial] = ['沖縄県', '宮古島市', chance.below(40)];
  const term = { licensedOn, startsOn: undefined, expiresOn: addDays(licensedOn, 1820) };
  const names = { licenceNumber: `架空第${serial}号`, callName: chance.of([paper.callName, `かくう${serial}`]) };
  return { ...paper, ...term, ...names, prefecture, municipality, owner: party };
}

const toSomeParty = (body, { chance }) => ({ ...body, owner: chance.of(Object.keys(PARTIES)) });
const isOnPaper = ({ class: sort, channel }) => sort === 'general_purpose' && !channel;
const someProposal = ({ chance, file }, act?) =>
  chance.of(file.proposals.filter((each) => each.status === 'open' && each.act === (act ?? each.act)))?.id;

const accepting = (criteria) => criteria.map((criterion) => ({ criterion, accepted: true, reason: '確認した' }));

/**
 * What a DTO cannot say: which ids exist, and which values make a story go on. Each takes the drawn body and the scene,
 * and gives a body. An act that is not here is sent as it was drawn.
 */
export const BODIES = {
  SubmitApplication: (_, scene) =>
    someParticulars(
      { ...EXAMPLE_PARTICULARS, applicant: PARTIES[scene.party], site: someSite(scene), coordinations: [] },
      scene,
    ),
  AmendApplication(_, scene) {
    const { particulars, correction } = scene.file;
    const { applicant, site } = particulars;
    const isAstray = correction?.criteria.some((id) => !/^(channel|protection)/.test(id));
    return someParticulars(isAstray ? { ...EXAMPLE_PARTICULARS, applicant, site } : particulars, scene);
  },
  FileCoordination: (_, scene) => someConsent(scene),
  AssignChannel: (body, { chance }) => ({ ...body, channel: chance.of([19, 18, 17, 15, body.channel]) }),
  GrantApplication({ screeningId, findings, ...designations }, { file }) {
    return { ...(file.kind === 'new_station' && designations), ...(file.screening && grantOf(file)) };
  },
  RequestChange({ reason, channel, swapped }, scene) {
    const { chance, file } = scene;
    const { applicant, purpose, communicationMatter, ...sections } = someParticulars(file.particulars, scene);
    const frequency = { channel: channel ?? chance.of([19, 18, 17, 3]), swapped };
    const byOrder = scene.caller.roles.includes('examiner') && chance.odds(0.4);
    return { reason, byOrder, ...chance.of([sections, sections, frequency, { ...sections, ...frequency }]) };
  },
  FileSuccession(body, { chance }) {
    const owner = chance.of(Object.keys(PARTIES));
    return { ...body, kind: chance.of(['inheritance', 'transfer', body.kind]), owner, successor: PARTIES[owner] };
  },
  DecideRenewal(body, { office, file }) {
    const open = [...office.files(CASE).values()].filter((each) => each.stationId === file.id && !each.closure);
    const criteria = open.map(({ note }) => (note === '注1' ? 'protection.high-performance' : 'protection.cs'));
    return { ...body, findings: accepting([...new Set(criteria)]) };
  },
  LiftRestriction: (body, { chance, file }) => ({ ...body, restrictionId: chance.of(file.restrictions)?.id }),
  RestrictLicence: (body, { chance }) => ({ ...body, ...(body.maxPowerW && { maxPowerW: chance.of([0.001, 1, 90]) }) }),
  ExtendCompletionDeadline: (body, { chance, file }) =>
    chance.odds(0.5) ? body : { ...body, completionDeadline: addDays(file.completionDeadline, 30) },
  CloseCase({ reason, measure }, { chance, file }) {
    if (chance.odds(0.4)) measure = chance.of(['sector_blanking', 'coordination', 'station_changed', 'radar_changed']);
    const maxPowerW = chance.of([file.clearance?.maxPowerW ?? 50, 1e-6]);
    return { reason, measure, ...(measure === 'power_limit' && { maxPowerW }) };
  },
  ReportCsInterference: (body, scene) => ({ ...body, stationId: scene.chance.of(stationsIn(scene))?.id }),
  RegisterIncumbents: (_, scene) => Array.from({ length: scene.chance.of([1, 1, 2]) }, () => someIncumbent(scene)),
  ChangeIncumbent: (_, scene) => changedIncumbent(scene.file.station, scene),
  AdoptIncumbent: somePaper,
  ChangeApplicationOwner: toSomeParty,
  ChangeLicenceOwner: toSomeParty,
  RecordPayment: (body, { chance, file, today }) => ({
    amountYen: chance.of([file.price?.amountYen ?? 1, file.price?.amountYen ?? 1, 5000, body.amountYen]),
    paidOn: chance.odds(0.8) ? today : body.paidOn,
    reference: `架空収納-${chance.below(3)}`,
  }),
  AdoptIncumbents: (body, scene) => [
    { ...somePaper(body, scene), stationId: scene.chance.of(stationsIn(scene).filter(isOnPaper))?.id },
  ],
  SuspendLicence: (body, scene) => ({ ...body, proposalId: someProposal(scene, 'suspension') }),
  RevokeLicence: (body, scene) => ({ ...body, proposalId: someProposal(scene, 'revocation') }),
  RecordReferral: (body, { chance, today }) =>
    chance.odds(0.5) ? body : { hearingOn: today, answer: chance.of(Object.keys(COUNCIL_ANSWERS)) },
  ProposeAdverseAct: (body, { chance }) => ({ ...body, act: chance.of(Object.keys(ADVERSE_ACTS)) }),
};

/** The query, and the parameters in the path. */
export const QUERIES = {
  SubmitApplication: (_, { caller, party }) => (caller.subject === party ? {} : { onBehalfOf: party }),
};

/** `proposalId` names one of the file's `proposals`, and so on: as a rule the latest. */
export function withIds(fields, { chance, file }) {
  const idFor = (name) => {
    const items = /Id$/.test(name) ? file?.[name.replace(/Id$/, 's')] : undefined;
    return chance.of([items?.at(-1), chance.of(items ?? [])])?.id;
  };
  return Object.fromEntries(Object.entries(fields).map(([name, value]) => [name, idFor(name) ?? value]));
}

export const isCrowded = (office) =>
  [...office.files(APPLICATION).values(), ...office.files(LICENCE).values()].filter((file) =>
    'ending' in file ? !file.ending : APPLICATION.spec.isOpen(file),
  ).length >= 7;
