import { html } from '../../pages/index.js';
import { t, type Words } from '../../platform/words.js';
import type { DeskPage } from '../frame.js';
import { facts, list, section } from '../parts.js';

const STEPS: [Words, Words][] = [
  [
    t('申請', 'Apply'),
    t(
      '申請者が、設置場所と無線設備を入力します。申請の前に、何度でも試算できます。',
      'The applicant enters the site and the equipment, and can check them any number of times first.',
    ),
  ],
  [
    t('審査', 'Screening'),
    t(
      '審査基準との照合と干渉計算は、受付順に自動で行います。適合すればチャンネルを確保し、適合しなければ補正を求めます。',
      'The criteria and the interference are worked out in the order of filing. A channel is held if they are met, and a correction is asked for if not.',
    ),
  ],
  [
    t('予備免許', 'Provisional licence'),
    t(
      '審査担当者が、「要確認」の項目ごとに所見を書いて処分します。予備免許では、まだ運用できません。',
      'An examiner writes a finding on each criterion that needs review, and decides. The station may not operate yet.',
    ),
  ],
  [
    t('落成と検査', 'Completion and inspection'),
    t(
      '申請者が工事の落成を届け出て、検査に合格すると免許になります。',
      'The applicant gives notice of completion, and a passed inspection gives the licence.',
    ),
  ],
  [
    t('再免許', 'Renewal'),
    t(
      '申請期間に入ると、免許人のホームに表示されます。',
      "It appears on the licensee's home page when its window opens.",
    ),
  ],
];

const HOW_TO = [
  t(
    'ホームには、あなたの対応を待っている案件が、期限の近い順に並びます。',
    'The home page lists what waits for you, with the nearest deadline first.',
  ),
  t(
    '検索では、無線局や免許人の名称、受付番号、免許の番号、識別信号を、その一部からでも探せます。',
    'The search takes any part of a name, a receipt number, a licence number or a call name.',
  ),
  t('案件のページには、あなたが今行える手続だけが表示されます。', 'A file shows only the acts that you can take now.'),
  t(
    'どの手続も、確認画面で「確定する」を押すまでは記録されません。2回押しても、記録されるのは1回です。',
    'Nothing is recorded until you confirm it on the page after the form. Pressed twice, it acts once.',
  ),
  t(
    '入力している間に案件が更新されたときは、その旨を表示し、入力した内容は残します。',
    'If the file changes while you type, the form says so and keeps what you typed.',
  ),
  t(
    '日付は西暦でも和暦でも、数字は全角でも半角でも入力できます。緯度と経度は、度分秒でも入力できます。',
    'Dates can be in 西暦 or 和暦, digits of either width, and positions in degrees, minutes and seconds.',
  ),
  t(
    '書類は、案件のページの「添付書類」から添付します。審査担当者は、所見ごとに根拠とした書類を選びます。',
    'Attach documents on the page of their file. An examiner cites them in each finding.',
  ),
];

const TERMS: [Words, Words][] = [
  [
    t('注1', '注1 (note 1)'),
    t(
      '高性能型気象レーダーに妨害を与えないという、すべての免許に付く条件です。許容値を超えると、事案が自動で開かれます。',
      'The condition on every licence not to interfere with a high-performance radar. A case opens by itself when the limit is exceeded.',
    ),
  ],
  [
    t('注2', '注2 (note 2)'),
    t(
      'CS 放送の受信に妨害を与えないという条件です。申告を受けた審査担当者が事案を開きます。',
      'The condition not to interfere with CS reception. An examiner opens a case on a report.',
    ),
  ],
  [
    t('既設局', 'Incumbent'),
    t(
      'このシステムの外で免許された無線局です。登録担当者が表から取り込み、審査で保護します。',
      'A station licensed outside this service. A registrar imports it, and screenings protect it.',
    ),
  ],
  [
    t('試算', 'Check'),
    t(
      '申請せずに審査の結果を確かめることです。チャンネルは確保されません。',
      'A screening without filing. It holds no channel.',
    ),
  ],
];

export const HELP_PAGE: DeskPage = {
  title: t('使い方', 'Help'),
  isNarrow: true,
  body: [
    section(
      t('申請から再免許まで', 'From application to renewal'),
      html`<ol class="stages">
        ${STEPS.map(([name, text]) => html`<li><b>${name}</b><br />${text}</li>`)}
      </ol>`,
    ),
    section(t('画面の使い方', 'Using these pages'), list('bullets', HOW_TO)),
    section(t('用語', 'Terms'), facts(TERMS)),
  ],
};
