import { describe, expect, it } from '@jest/globals';
import { neighbour } from '../../../test/support/client.js';
import { licensed, provisional, radar, screened } from '../../../test/support/given.js';
import { CloseStation } from './close.js';
import { ReinstateLicence, TakeChannelBack } from './reinstate.js';
import { RequestRenewal } from './request-renewal.js';
import { RestrictLicence } from './restrict.js';
import { RevokeLicence } from './revoke.js';
import { StopEmission } from './stop-emission.js';
import { SuspendLicence } from './suspend.js';

const reason = '取り違えたため';

/** What the saga does after an end, and what the act would then consult. */
function released(story) {
  const { id: stationId, holdId } = story.state;
  const [hold] = story.world.band.holdsOf(stationId);
  story.world.record({ type: 'HoldReleased', data: { holdId, stationId } });
  return story.knowing({ former: { hold, areFiguresSeen: false }, powerLimits: [] });
}
const reinstate = (story, body = {}) => story.when(ReinstateLicence, { reason, ...body }).when(TakeChannelBack);

describe('a reinstatement', () => {
  it('takes the channel back, with the term and the measures that have not run out', () => {
    const story = licensed()
      .when(StopEmission)
      .when(SuspendLicence, { reason, until: '2027-04-30' })
      .when(RestrictLicence, { reason, maxPowerW: 100 })
      .when(RestrictLicence, { reason, maxPowerW: 50, until: '2027-04-30' });
    const { issue } = story.state;
    reinstate(released(story.when(RevokeLicence)).on('2027-05-01'))
      .yields(['LicenceReinstated', { setAside: { status: 'revoked', on: '2027-04-12' } }])
      .leaves({
        ending: null,
        issue,
        suspension: null,
        emissionStop: { on: '2027-04-12' },
        restrictions: [{ maxPowerW: 100 }],
      })
      .when(TakeChannelBack)
      .yields();
    expect(story.world.band.holds).toMatchObject([
      { id: story.state.holdId, isConfirmed: true, station: { channel: 19 } },
    ]);
    expect(story.state.givenUpHoldIds).not.toContain(story.state.holdId);
  });

  it('is refused once another holds the channel, and fails if that one comes just after the decision', () => {
    const story = released(licensed().when(CloseStation)).when(ReinstateLicence);
    const { id } = screened(neighbour(1), story.world).state;
    story
      .when(TakeChannelBack)
      .yields(['ReinstatementFailed', { blockedBy: [id] }])
      .leaves({ ending: { status: 'closed' } })
      .refuses(ReinstateLicence, { reason }, 409);
  });

  // One channel off, the station is a few dB over the radar's limit, which a tenth of the power clears.
  it("counts a lasting power limit toward a radar, and puts a case's limit on the licence", () => {
    const story = released(licensed().when(CloseStation));
    story.world.withIncumbents(
      radar({ centreFrequencyMhz: 9790, emissions: [{ type: 'P0N', frequencyMhz: 9790, peakPowerW: 1 }] }),
    );
    story.refuses(ReinstateLicence, { reason }, 409).knowing({ powerLimits: [{ id: 'case', maxPowerW: 20, reason }] });
    reinstate(story).yields('LicenceReinstated', ['RestrictionImposed', { id: 'case', maxPowerW: 20 }]);
  });

  it('needs another call name if its own has been given away', () => {
    const story = released(licensed().when(RevokeLicence));
    provisional(neighbour(600), story.world, { callName: story.state.callName });
    story.refuses(ReinstateLicence, { reason }, 409);
    reinstate(story, { callName: 'べつのなまえ' }).leaves({ callName: 'べつのなまえ' });
  });

  it('gives three months to a station refused under 11条, so that it is not refused again at once', () => {
    const story = released(provisional().on('2028-05-15').yields('LicenceRefused'));
    story.refuses(ReinstateLicence, { reason, completionDeadline: '2028-05-01' }, '/completionDeadline');
    reinstate(story).leaves({ completionDeadline: '2028-08-15' }).on('2028-08-29').yields();
  });

  // The term ends on 2032-04-11, and its renewal window closes on 2032-01-13.
  it('gives a month to apply for a renewal that the end kept the licensee from', () => {
    reinstate(released(licensed().when(RevokeLicence)).on('2032-02-02'))
      .leaves({ issue: { renewalWindow: { closesOn: '2032-03-02' } } })
      .when(RequestRenewal);
  });

  it('does not outlast the term, unless a renewal was waiting', () => {
    released(licensed().when(RevokeLicence)).on('2032-04-12').refuses(ReinstateLicence, { reason }, 409);
    const story = released(licensed().on('2031-12-01').when(RequestRenewal).when(RevokeLicence));
    reinstate(story.on('2032-04-12')).leaves({ ending: null, hasLapsed: true, renewal: { requestedOn: '2031-12-01' } });
  });

  it("is an examiner's act, on a licence that has ended", () => {
    licensed().refuses(ReinstateLicence, { reason }, 409);
    released(licensed().when(CloseStation)).as('applicant').refuses(ReinstateLicence, { reason }, 403);
  });
});
