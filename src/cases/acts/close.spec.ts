import { describe, it } from '@jest/globals';
import { application, neighbour } from '../../../test/support/client.js';
import { World, Story, screened, licensed, radar } from '../../../test/support/given.js';
import { CASE } from '../case.js';
import { CloseCase } from './close.js';
import { OpenProtectionCase } from './open.js';

const reason = '措置を確認した';

/** On CH18 the example's 200 W are 2.3 dB over the radar's limit, so by hand 116 W are within it and 118 W are not. */
function caseOnCh18() {
  const world = new World();
  screened(neighbour(-1), world);
  const { state: licence } = licensed(application(), world);
  world.withIncumbents(radar());
  const dossier = { licence, holds: world.band.holdsOf(licence.id).map((hold) => ({ hold })), cases: [] };
  const breach = { id: 'invented-case', stationId: licence.id, licenceId: licence.id, radarId: 'invented-near' };
  return new Story(CASE, world).when(OpenProtectionCase, breach).knowing({ dossier });
}

describe('closing a 注1 case', () => {
  it('takes a power limit only if it clears the link', () => {
    caseOnCh18()
      .refuses(CloseCase, { measure: 'power_limit', maxPowerW: 118, reason }, 409)
      .when(CloseCase, { measure: 'power_limit', maxPowerW: 116, reason })
      .yields(['CaseClosed', { maxPowerW: 116 }])
      .owes();
  });

  it.each(['station_changed', 'radar_changed'])('does not take %s while nothing has', (measure) => {
    caseOnCh18().refuses(CloseCase, { measure, reason }, 409);
  });

  it("takes a measure that cannot be computed on the examiner's word, once", () => {
    const closure = { measure: 'sector_blanking', reason };
    caseOnCh18()
      .refuses(CloseCase, { ...closure, maxPowerW: 50 }, '/maxPowerW')
      .when(CloseCase, closure)
      .leaves({ status: 'closed' })
      .refuses(CloseCase, closure, 409);
  });
});
