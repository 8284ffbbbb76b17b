import { describe, expect, it } from '@jest/globals';
import { BOTH_NOTES } from '../../../test/support/client.js';
import { Story, granted, provisional } from '../../../test/support/given.js';
import { LICENCE } from '../kind.js';
import { OpenLicence } from './open.js';

describe('a provisional licence (8条)', () => {
  it('takes over the grant, with both notes', () => {
    provisional()
      .yields('ProvisionalLicenceGranted')
      .leaves({ owner: 'invented-applicant', assignment: { channel: 19 }, conditions: BOTH_NOTES, issue: null })
      .owes('completion');
  });

  it('is never opened without a note', () => {
    const grant = granted().state;
    const lacking = { ...grant, grant: { ...grant.grant, conditions: [BOTH_NOTES[0]] } };
    expect(() => new Story(LICENCE).when(OpenLicence, lacking)).toThrow('lacks a note');
  });
});
