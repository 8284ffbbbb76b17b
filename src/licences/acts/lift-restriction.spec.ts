import { describe, it } from '@jest/globals';
import { licensed } from '../../../test/support/given.js';
import { LiftRestriction } from './lift-restriction.js';
import { RestrictionImposed } from './restrict.js';

const reason = '原因が除かれたため';
const restriction = (id) => RestrictionImposed({ id, maxPowerW: 100, reason });

describe('lifting a restriction', () => {
  it('needs no name while there is only one', () => {
    licensed()
      .given(restriction('a'))
      .when(LiftRestriction, { reason })
      .yields(['RestrictionLifted', { id: 'a' }])
      .refuses(LiftRestriction, { reason }, 409);
  });

  it('lifts only the one named among several', () => {
    licensed()
      .given(restriction('a'), restriction('b'))
      .refuses(LiftRestriction, { reason }, '/restrictionId')
      .when(LiftRestriction, { restrictionId: 'b', reason })
      .leaves({ restrictions: [{ id: 'a' }] });
  });
});
