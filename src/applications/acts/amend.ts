import { isDeepStrictEqual } from 'node:util';
import { act } from '../../acts/index.js';
import { ApplicationDto } from '../../forms/application.dto.js';
import { invalidAt } from '../../platform/problem.js';
import { t } from '../../platform/words.js';
import { EXAMPLE_PARTICULARS } from '../../rules/example.js';
import type { Applicant } from '../../rules/particulars.js';
import { movedTo, type Submission } from '../application.js';
import { coordinationsFor, particularsIn } from '../coordinations.js';
import { APPLICATION } from '../kind.js';
import { checkDesignChange, checkOrder, choiceAt } from '../scope.js';

type Amendment = Pick<Submission, 'particulars' | 'coordinations' | 'preference' | 'channelChoice'>;

/** A licence adopted from paper may lack the 法人番号 that the form requires, so to supply it changes nobody. */
const isSameLicensee = (stated: Applicant, known: Applicant): boolean =>
  isDeepStrictEqual(stated, known) || isDeepStrictEqual(stated, { corporateNumber: stated.corporateNumber, ...known });

export const Amended = APPLICATION.event<Amendment>('ApplicationAmended', {
  evolve: (amendment, { channelChoice }) => ({
    channelChoice: amendment.preference ? channelChoice : null,
    ...amendment,
    doubt: null,
    ...movedTo('submitted'),
  }),
  timeline: t('申請内容を補正した', 'Amended'),
  publish: ({ particulars }) => ['amended', { prefecture: particulars.site.prefecture }],
});

export const AmendApplication = act(APPLICATION, {
  name: 'AmendApplication',
  path: 'amendments',
  order: 10,
  by: ['applicant', 'examiner'],
  isExaminers: ({ byOrder }) => byOrder,
  title: t('申請の補正', 'Amend'),
  consequence: t(
    '申請内容の全体を置き換え、改めて審査します。',
    'It replaces all that was filed, and is screened again.',
  ),
  input: ApplicationDto,
  example: { ...EXAMPLE_PARTICULARS, site: { ...EXAMPLE_PARTICULARS.site, antennaHeightM: 22 } },
  overKafka: true,
  status: 202,
  returns: 'Receipt',
  read: (body, { stationId }, { band }) => ({ particulars: particularsIn(body, band, stationId) }),
  decide(application, { particulars }, { band }) {
    const { kind, byOrder, particulars: before } = application;
    if (kind !== 'new_station' && !isSameLicensee(particulars.applicant, before.applicant)) {
      throw invalidAt(
        '/applicant',
        t(
          '免許人は、承継の手続によらなければ変更できません。',
          'must stay as it is: only a succession changes the licensee',
        ),
      );
    }
    if (kind === 'design') checkDesignChange(before, particulars);
    if (byOrder) checkOrder(before, particulars);
    const channelChoice = choiceAt(particulars, application.channelChoice);
    const preference = application.preference?.otherwise === 'later' && !channelChoice ? null : application.preference;
    return [
      Amended({
        particulars,
        coordinations: coordinationsFor(particulars, band, application),
        preference,
        channelChoice,
      }),
    ];
  },
});
