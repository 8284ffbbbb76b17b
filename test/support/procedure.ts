import { ProposeAdverseAct } from '../../src/licences/acts/propose.js';
import { World } from './given.js';

/** The office turns strict procedure on, for what follows. */
export function strictly(story) {
  story.world.policy = new World({ STRICT_PROCEDURE: 'true' }).policy;
  return story;
}

export const proposal = (act, set = {}) => ({
  act,
  article: '76条',
  facts: '附款に違反した。',
  replyBy: '2027-04-26',
  ...set,
});

/** Proposes the act, and gives what names that proposal. */
export function propose(story, act, set = {}) {
  return { proposalId: story.when(ProposeAdverseAct, proposal(act, set)).state.proposals.at(-1).id };
}

/** As if the file held the document `kept`, and had held `erased`. */
export function withDocuments(story) {
  story.state = {
    ...story.state,
    documents: [
      { id: 'kept', erasure: null },
      { id: 'erased', erasure: { reason: '誤り' } },
    ],
  };
  return story;
}

/** The duties that are about one proposal or appeal: who owes each, the act that answers it, and when. */
export const dutiesWithParams = (story) =>
  story.duties
    .filter(({ params }) => params)
    .map(({ group, act, dueOn }) => [group ? 'office' : 'party', act?.split('/').at(-1), dueOn]);
