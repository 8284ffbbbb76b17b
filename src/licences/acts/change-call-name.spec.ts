import { describe, it } from '@jest/globals';
import { neighbour } from '../../../test/support/client.js';
import { licensed } from '../../../test/support/given.js';
import { NoteSharedCallName, ChangeCallName } from './change-call-name.js';

const change = { callName: 'かくうみやこ', reason: '申請による' };

describe('a change of call name (19条)', () => {
  it('claims the name in the band, where no other station can then take it', () => {
    const { world } = licensed()
      .when(ChangeCallName, change)
      .yields('CallNameChanged')
      .leaves({ callName: 'かくうみやこ' });
    licensed(neighbour(1), world).refuses(ChangeCallName, change, 409);
  });

  it('answers a name that was found to be shared', () => {
    const story = licensed();
    const found = { callName: story.state.callName, withStationId: 'invented-earlier' };
    story
      .when(NoteSharedCallName, found)
      .owes('shared_call_name')
      .when(NoteSharedCallName, found)
      .yields()
      .when(ChangeCallName, change)
      .owes();
  });
});
