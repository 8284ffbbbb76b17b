import { act } from '../../acts/index.js';
import { ApplicationDto } from '../../forms/application.dto.js';
import { hasRole, ownerOf, owns } from '../../platform/auth/caller.js';
import { Text } from '../../platform/input/fields.js';
import { Problem } from '../../platform/problem.js';
import { t } from '../../platform/words.js';
import { EXAMPLE_PARTICULARS } from '../../rules/example.js';
import { movedTo, type Submission } from '../application.js';
import { coordinationsFor, particularsIn } from '../coordinations.js';
import { APPLICATION } from '../kind.js';
import { mediumOf, type Medium } from '../medium.js';

class SubmissionQuery {
  @Text({
    optional: true,
    label: t('申請者のアカウント', "The applicant's account"),
    hint: t(
      '審査担当者が代わりに入力するときに指定します。',
      'For an examiner who files for an applicant: who will own the file.',
    ),
  })
  onBehalfOf?: string;
}

export const Submitted = APPLICATION.event<Submission & { medium?: Medium }>('ApplicationSubmitted', {
  opens: ({ medium, ...submission }, { at }) => ({
    channelChoice: null,
    ...submission,
    ...movedTo('submitted'),
    submittedAt: at,
    screening: null,
    restsOn: { stationIds: [], ledgerRevision: 0 },
    holdId: null,
    assignment: null,
    conditions: [],
    doubt: null,
    explanations: [],
    appeals: [],
    grant: null,
    refusal: null,
    withdrawal: null,
  }),
  timeline: ({ byOrder }) =>
    byOrder ? t('変更命令の審査を始めた', 'Opened for an order') : t('申請を受け付けた', 'Submitted'),
  publish: ({ kind, byOrder, particulars }) => [
    'submitted',
    { kind, byOrder, prefecture: particulars.site.prefecture },
  ],
});

export const SubmitApplication = act(APPLICATION, {
  name: 'SubmitApplication',
  article: '6条',
  by: ['applicant', 'examiner'],
  title: t('免許の申請', 'Submit an application'),
  consequence: t(
    '受付順に審査し、基準に適合すればチャンネルを確保します。',
    'It is screened in the order of filing, and a channel is held for it if it meets the criteria.',
  ),
  input: ApplicationDto,
  query: SubmissionQuery,
  example: EXAMPLE_PARTICULARS,
  overKafka: true,
  status: 202,
  returns: 'Receipt',
  opens: true,
  read: (body, _, { band, freshId }) => ({ particulars: particularsIn(body, band, freshId) }),
  decide(_, { particulars, onBehalfOf }, { caller, band, freshId: id }) {
    const owner = onBehalfOf ?? ownerOf(caller);
    if (!owns(caller, { owner }) && !hasRole(caller, 'examiner')) {
      throw new Problem(
        403,
        t('他の者に代わって申請できるのは審査担当者だけです。', 'Only an examiner can file for someone else.'),
      );
    }
    const proposal = {
      stationId: id,
      particulars,
      coordinations: coordinationsFor(particulars, band),
      preference: null,
    };
    return [
      Submitted({ id, owner, kind: 'new_station', byOrder: false, medium: mediumOf(caller, { owner }), ...proposal }),
    ];
  },
});
