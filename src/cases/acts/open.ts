import { act, step } from '../../acts/index.js';
import { LICENCE } from '../../licences/index.js';
import { Day, Text } from '../../platform/input/fields.js';
import { parse } from '../../platform/input/parse.js';
import { Aggregates } from '../../platform/log/aggregates.js';
import { invalidAt } from '../../platform/problem.js';
import { t } from '../../platform/words.js';
import { CASE, type Breach, type Grounds } from '../case.js';

class CsReportDto {
  @Text({
    label: t('無線局', 'Station'),
    hint: t('妨害の原因と疑われる汎用型気象レーダーです。', 'The id of the general-purpose station suspected.'),
  })
  stationId!: string;
  @Text({
    multiline: true,
    max: 4000,
    label: t('障害の状況', 'What happened'),
    hint: t('申告された内容を書いてください。', 'As it was reported.'),
  })
  description!: string;
  @Text({
    optional: true,
    label: t('障害の場所', 'Where'),
    hint: t('受信に障害があった場所です。', 'Where reception suffered.'),
  })
  location?: string;
  @Day({
    optional: true,
    label: t('発生日', 'When'),
    hint: t('障害が確認された日です。', 'The day on which it was seen.'),
  })
  observedOn?: string;
}

export const CaseOpened = CASE.event<Grounds & { id: string }>('CaseOpened', {
  opens: (grounds, { at }) => ({ ...grounds, status: 'open', openedAt: at, closure: null }),
  timeline: ({ note }) => t(`${note} の事案を開いた`, `Opened a ${note} case`),
  publish: (grounds) => [
    'opened',
    grounds.note === '注1'
      ? { note: grounds.note, radarId: grounds.radarId, marginDb: grounds.link.marginDb }
      : { note: grounds.note, observedOn: grounds.observedOn },
  ],
});

export const OpenProtectionCase = step(CASE, {
  name: 'OpenProtectionCase',
  opens: true,
  decide: (_, breach: Breach & { id: string }) => [CaseOpened({ note: '注1', ...breach })],
});

export const ReportCsInterference = act(CASE, {
  name: 'ReportCsInterference',
  article: '注2',
  by: ['examiner'],
  title: t('CS 放送の受信障害の登録', 'Report interference to CS reception'),
  consequence: t('この無線局について、注2 の事案を開きます。', 'It opens a 注2 case against the station.'),
  input: CsReportDto,
  example: { stationId: 'last-read', description: '降雨時以外にもCS放送の映像が乱れる。', location: '架空町2丁目' },
  overKafka: true,
  status: 201,
  opens: true,
  consult: async (_, services, body) => ({
    licence: await services.get(Aggregates).find(LICENCE, parse(CsReportDto, body).stationId),
  }),
  decide(_, report, { licence, band, freshId }) {
    if (licence ? licence.ending : band.incumbents.get(report.stationId)?.station.class !== 'general_purpose') {
      throw invalidAt(
        '/stationId',
        t(
          '現に登録されている汎用型気象レーダーを指定してください。',
          'is not a general-purpose station in the current register',
        ),
      );
    }
    return [CaseOpened({ id: freshId, note: '注2', ...report, licenceId: licence?.id ?? null })];
  },
});
