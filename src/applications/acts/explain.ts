import { act } from '../../acts/index.js';
import { REASON } from '../../platform/http/reason.dto.js';
import { Text, TextList } from '../../platform/input/fields.js';
import { t } from '../../platform/words.js';
import { movedTo, type Explanation } from '../application.js';
import { DOCUMENTS, requireDocuments } from '../evidence.js';
import { APPLICATION } from '../kind.js';

class ExplanationDto {
  @Text({
    ...REASON,
    label: t('説明', 'Explanation'),
    hint: t(
      '求められた点への回答です。書類は先に添付してください。',
      'Your answer to what was asked. Attach any document first.',
    ),
  })
  statement!: string;
  @TextList(DOCUMENTS) documents?: string[];
}

export const Explained = APPLICATION.event<Pick<Explanation, 'statement' | 'documents'>>('DoubtAnswered', {
  evolve: (answer, { doubt, explanations }, signature) => ({
    ...movedTo('awaiting_decision'),
    doubt: null,
    explanations: [...explanations, { question: doubt!.reason, ...answer, ...signature }],
  }),
  timeline: t('求められた書類又は説明を提出した', 'Gave the document or explanation that was asked for'),
  publish: ({ documents }) => ['explained', { documentIds: documents }],
});

export const ExplainApplication = act(APPLICATION, {
  name: 'ExplainApplication',
  path: 'explanation',
  order: 5,
  article: '7条6項',
  by: ['applicant', 'examiner'],
  title: t('書類・説明の提出', 'Answer with a document or an explanation'),
  consequence: t(
    '申請内容とチャンネルはそのままで、処分待ちに戻ります。',
    'The application awaits a decision again, with the same particulars and channel.',
  ),
  input: ExplanationDto,
  example: { statement: '運用調整に関する資料を添付しました。' },
  overKafka: true,
  when: ({ status, holdId, doubt }) => status === 'needs_correction' && holdId !== null && doubt !== null,
  whyNot: ({ status }) =>
    status === 'needs_correction'
      ? t('不適合の項目があるため、申請内容の補正が必要です。', 'A criterion is not met, so it must be amended.')
      : undefined,
  decide(application, { statement, documents = [] }) {
    requireDocuments(application, documents);
    return [Explained({ statement, documents })];
  },
});
