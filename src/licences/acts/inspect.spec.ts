import { application, grantOf } from '../../../test/support/client.js';
import { licensed, provisional, Story, World } from '../../../test/support/given.js';
import { GrantApplication } from '../../applications/acts/grant.js';
import { APPLICATION, ScreenApplication } from '../../applications/index.js';
import { nextInspectionOf } from '../inspection.js';
import { CloseStation } from './close.js';
import { DecideRenewal } from './decide-renewal.js';
import { RecordPeriodicInspection } from './inspect-periodically.js';
import { RecordInspection } from './inspect.js';
import { NotifyCompletion } from './notify-completion.js';
import { OmitInspection } from './omit-inspection.js';
import { RequestChange } from './request-change.js';
import { RequestRenewal } from './request-renewal.js';
import { SetInspectionDate } from './set-inspection-date.js';
import { OpenChangeApplication, SettleChange } from './settle-change.js';

const reason = '検査した';
const pass = { passed: true, reason };
const [{ type, peakPowerW }] = application().transmitter.emissions;
const atPower = (share, passed = true) => ({
  passed,
  reason,
  measurements: [{ type, peakPowerW: peakPowerW * share }],
});
const built = (world?) => provisional(undefined, world).when(NotifyCompletion);

describe('an inspection with measurements (10条, 18条)', () => {
  it('keeps each result, and gives the licence', () => {
    const { state } = built().when(RecordInspection, atPower(1.2)).yields('InspectionRecorded', 'LicenceIssued');
    expect(state.inspections[0].results).toContainEqual(expect.objectContaining({ id: 'power', outcome: 'met' }));
    expect(state.irregularities).not.toContainEqual(expect.objectContaining({ code: 'no_measurement' }));
  });

  it.each([
    [atPower(1.21), /power/],
    [{ ...pass, receiverEmissionNw: 4.1 }, /4\.1 nW/],
    [{ ...pass, operatorQualification: '第三級陸上特殊無線技士' }, /第三級/],
  ])('cannot be passed with a figure outside its limit, and names it', (report, named) => {
    const story = built().refuses(RecordInspection, report, 409);
    expect(() => story.when(RecordInspection, report)).toThrow(named);
  });

  it('records a failure with what was outside', () => {
    const { state } = built().when(RecordInspection, atPower(0.49, false)).yields('InspectionRecorded');
    expect(state.inspections[0].results).toContainEqual(expect.objectContaining({ id: 'power', outcome: 'not_met' }));
  });

  it('judges a change against what was permitted', () => {
    const { transmitter, site } = application();
    const emissions = transmitter.emissions.map((each) => ({ ...each, peakPowerW: each.peakPowerW * 0.8 }));
    const change = { reason, transmitter: { ...transmitter, emissions }, site: { ...site, antennaHeightM: 28 } };
    const story = licensed().when(RequestChange, change);
    const filed = new Story(APPLICATION, story.world).when(OpenChangeApplication, story.state).when(ScreenApplication);
    story.when(SettleChange, filed.when(GrantApplication, grantOf(filed.state)).state).when(NotifyCompletion);
    story.refuses(RecordInspection, atPower(1), 409);
    story.when(RecordInspection, atPower(0.4)).yields('InspectionRecorded', 'ChangeTookEffect');
  });

  it.each([pass, { ...pass, measurements: [{ type }] }])('skips a step if it passes with no figure', (report) => {
    built()
      .when(RecordInspection, report)
      .yields('InspectionRecorded', ['LicenceIssued', { irregularities: ['no_measurement'] }]);
    const strict = built();
    strict.world.policy = new World({ STRICT_PROCEDURE: 'true' }).policy;
    strict.refuses(RecordInspection, report, 409).when(RecordInspection, { ...report, passed: false });
  });
});

describe('a periodic inspection (73条)', () => {
  const isQueued = ({ duties }) => duties.some(({ kind }) => kind === 'periodic_inspection');
  const renewed = () =>
    licensed()
      .on('2031-11-04')
      .when(RequestRenewal)
      .knowing({ openCases: [] })
      .when(DecideRenewal, { granted: true, reason });

  it('falls due five years after the licence, whatever the renewal, and is queued three months before', () => {
    const story = renewed();
    expect(nextInspectionOf(story.state)).toBe('2032-04-12');
    expect(isQueued(story.on('2032-01-11').refuses(RecordPeriodicInspection, pass, 409))).toBe(false);
    expect(story.on('2032-01-12').duties).toMatchObject([{ group: 'inspection', dueOn: '2032-07-12' }]);
    expect(isQueued(story.when(CloseStation))).toBe(false);
    expect(nextInspectionOf(provisional().state)).toBeNull();
  });

  it.each([
    ['2032-07-12', '2037-04-12'],
    ['2032-07-13', '2037-07-13'],
  ])('passed on %s, is next due on %s', (day, next) => {
    const story = renewed().on(day).when(RecordPeriodicInspection, atPower(1));
    expect([nextInspectionOf(story.state), isQueued(story)]).toEqual([next, false]);
  });

  it('stays due after a failure, and cannot be passed outside a limit', () => {
    const story = renewed().on('2032-04-12').refuses(RecordPeriodicInspection, atPower(2), 409);
    expect(isQueued(story.when(RecordPeriodicInspection, atPower(2, false)))).toBe(true);
    expect(story.state.inspections.at(-1)).toMatchObject({ periodic: true, passed: false });
  });

  it('is set or put off to a day that will come', () => {
    const story = renewed().on('2032-04-12');
    for (const nextInspectionOn of ['2032-04-11', '9999-12-31'])
      story.refuses(SetInspectionDate, { reason, nextInspectionOn }, '/nextInspectionOn');
    expect(isQueued(story.when(SetInspectionDate, { reason, nextInspectionOn: '2032-10-01' }))).toBe(false);
    expect(isQueued(story.on('2032-07-01'))).toBe(true);
  });

  it('is omitted on a certificate, once', () => {
    const omission = { reason, certificate: '架空検査 第1号' };
    renewed()
      .on('2032-02-02')
      .when(OmitInspection, omission)
      .yields(['PeriodicInspectionOmitted', { nextInspectionOn: '2037-04-12' }])
      .refuses(OmitInspection, omission, 409);
  });
});
