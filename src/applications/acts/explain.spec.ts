import { describe, it } from '@jest/globals';
import { application } from '../../../test/support/client.js';
import { screened } from '../../../test/support/given.js';
import { withDocuments } from '../../../test/support/procedure.js';
import { AmendApplication } from './amend.js';
import { ExplainApplication } from './explain.js';
import { RequestCorrection } from './request-correction.js';
import { ReopenScreening } from './rescreen.js';
import { ScreenApplication } from './screen.js';

const doubt = { deadline: '2027-04-26', criteria: ['protection.cs'], reason: '資料を提出してください。' };
const statement = '添付しました。';

describe("an examiner's doubt", () => {
  it('keeps the channel and the screening until a document answers it', () => {
    const story = withDocuments(screened());
    const { holdId, screening } = story.state;
    story
      .when(RequestCorrection, doubt)
      .leaves({ status: 'needs_correction', holdId, assignment: { channel: 19 }, correction: doubt })
      .owes('correction', 'awaiting_explanation')
      .on('2027-04-27')
      .owes('correction', 'overdue_correction')
      .refuses(ExplainApplication, { statement, documents: ['kept', 'none'] }, '/documents/1')
      .when(ExplainApplication, { statement, documents: ['kept'] })
      .leaves({
        status: 'awaiting_decision',
        holdId,
        screening: { id: screening.id },
        explanations: [{ question: doubt.reason, statement }],
      })
      .owes('decision');
  });

  it('outlasts a new screening, but not an amendment', () => {
    screened()
      .when(RequestCorrection, doubt)
      .when(ReopenScreening)
      .when(ScreenApplication)
      .leaves({ status: 'needs_correction', correction: doubt })
      .when(AmendApplication, application({ 'site.antennaHeightM': 21 }))
      .when(ScreenApplication)
      .leaves({ status: 'awaiting_decision' });
  });

  it('is all that an explanation answers: an unmet criterion needs an amendment', () => {
    screened().refuses(ExplainApplication, { statement }, 409);
    screened(application({ 'applicant.disqualified': true }))
      .when(RequestCorrection, doubt)
      .refuses(ExplainApplication, { statement }, 409);
  });
});
