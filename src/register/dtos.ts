import { PageQuery } from '../platform/http/paging.js';
import { Day, Instant, Num, OneOf, OneOfList, Text } from '../platform/input/fields.js';
import type { Draft } from '../platform/input/parse.js';
import type { Fault } from '../platform/problem.js';
import { t } from '../platform/words.js';
import { BUREAUS, PREFECTURES } from '../rules/bureaus.js';
import { STATION_CLASSES } from '../rules/station.js';
import { STATION_STATUSES } from './entry.js';
import { EXPORT_FORMATS, type ExportFormat } from './files/export.js';

const optional = true;
const AS_OF = {
  optional,
  label: t('基準日時', 'As of'),
  hint: t('その時点の登録簿を示します。', 'The register as it stood at this instant.'),
};
const AROUND = t('この地点からの距離で絞り込みます。', 'The centre of a search by distance.');

export const BUREAU = {
  optional,
  label: t('総合通信局', 'Bureau'),
  hint: t('名称又は記号です。', 'By name or by letter.'),
};

export function bureauNamed(nameOrCode: string | undefined): string | undefined {
  return BUREAUS.find(({ code }) => code === nameOrCode)?.name ?? nameOrCode;
}

/** The public cannot filter by what is withheld from it: the answers would give it away. */
export class PublicStationsQuery extends PageQuery {
  @OneOf(STATION_CLASSES, {
    optional,
    label: t('種別', 'Class'),
    hint: t(
      '高性能型、汎用型、その他のいずれかに絞り込みます。',
      'Only high-performance radars, general-purpose radars or other systems.',
    ),
  })
  class?: string;
  @Num({
    optional,
    integer: true,
    min: 1,
    max: 19,
    label: t('チャンネル', 'Channel'),
    hint: t('1～19 です。既設局にはチャンネルがありません。', 'From 1 to 19. An incumbent has none.'),
  })
  channel?: number;
  @OneOf(PREFECTURES, {
    optional,
    label: t('都道府県', 'Prefecture'),
    hint: t('設置場所の都道府県です。', 'That of the site, such as 山梨県.'),
  })
  prefecture?: string;
  @OneOf(BUREAUS.flatMap(({ code, name }) => [name, code]), BUREAU)
  bureau?: string;
}

export class StationsQuery extends PublicStationsQuery {
  @OneOfList([...STATION_STATUSES, 'all'], {
    optional,
    label: t('状態', 'Status'),
    hint: t('省略すると、周波数を保持している無線局です。', 'Those that hold a frequency when left out.'),
  })
  status?: string[];
  @OneOf(['incumbent', 'granted'], {
    optional,
    label: t('登録の経緯', 'Origin'),
    hint: t(
      '既設局か、このシステムで免許を管理している局かです。',
      '`incumbent` is licensed elsewhere. `granted` has its licence here, be it adopted from paper.',
    ),
  })
  origin?: string;
  @Text({ optional, label: t('免許人', 'Licensee'), hint: t('名称の一部で検索できます。', 'Any part of the name.') })
  licensee?: string;
  @Day({
    optional,
    label: t('満了日（以降）', 'Expires on or after'),
    hint: t('免許の有効期間の末日が、この日以降の局です。', 'By the last day of the term.'),
  })
  expiresFrom?: string;
  @Day({
    optional,
    label: t('満了日（以前）', 'Expires on or before'),
    hint: t('免許の有効期間の末日が、この日以前の局です。', 'By the last day of the term.'),
  })
  expiresTo?: string;
  @Num({ optional, min: -90, max: 90, label: t('緯度', 'Latitude'), unit: '°', hint: AROUND }) latitude?: number;
  @Num({ optional, min: -180, max: 180, label: t('経度', 'Longitude'), unit: '°', hint: AROUND }) longitude?: number;
  @Num({
    optional,
    min: 0,
    max: 20_000,
    label: t('半径', 'Radius'),
    unit: 'km',
    hint: t('緯度・経度とあわせて指定します。', 'Give it together with latitude and longitude.'),
  })
  radiusKm?: number;
  @Instant(AS_OF) asOf?: string;

  static *check(query: Draft<StationsQuery>): Iterable<Fault> {
    const missing = (['latitude', 'longitude', 'radiusKm'] as const).filter((name) => query[name] === undefined);
    if (missing.length === 3) return;
    for (const name of missing)
      yield {
        pointer: `/${name}`,
        detail: t('距離で検索するには、緯度・経度・半径がすべて必要です。', 'is needed too, for a search by distance'),
      };
  }
}

export class ExportQuery extends StationsQuery {
  @OneOf(EXPORT_FORMATS, {
    default: 'csv',
    label: t('形式', 'Format'),
    hint: t('書き出すファイルの形式です。', 'Of the file.'),
  })
  format!: ExportFormat;
}

export class StationQuery {
  @Instant(AS_OF) asOf?: string;
}
