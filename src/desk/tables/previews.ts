import { isDeepStrictEqual } from 'node:util';
import type { Act, Services } from '../../acts/index.js';
import { AdoptIncumbents, previewAdoptions } from '../../adoption/index.js';
import { Impacts } from '../../cases/index.js';
import { readImport, RegisterIncumbents } from '../../incumbents/index.js';
import { CLASSES, html, positionText, powersText, type Content } from '../../pages/index.js';
import { t, type Words } from '../../platform/words.js';
import { nameOf } from '../../rules/channel-plan.js';
import type { Station } from '../../rules/station.js';
import { BandLedger, Surveyor, type Band } from '../../spectrum/index.js';
import { callout, hint, list, paragraph, section, table, tag } from '../parts.js';
import { dayWords, plain } from '../wording.js';

/** What an act that takes a table has on the desk beyond its description. */
export interface Tabular {
  /** The path of a blank workbook. */
  template: string;
  /** What the table holds, and what storing it would do. */
  preview(bytes: Buffer, services: Services): Promise<Content>;
  /** The counts in the act's answer, by field. */
  counts: Record<string, Words>;
}

/** A page lists no more of anything than this. */
const MOST_ROWS = 500;

const ROW = t('行', 'Row');

export const rowWords = (row?: number, column?: string): Content =>
  (row !== undefined || column) &&
  t(
    `${row === undefined ? '' : `${row}行目`}${column ? `「${column}」` : ''}：`,
    `${[row && `Row ${row}`, column].filter(Boolean).join(', ')}: `,
  );

/** The first of them, and a line that counts the rest. */
function some<Item>(items: readonly Item[], show: (items: Item[]) => Content): Content {
  const left = items.length - MOST_ROWS;
  return [
    show(items.slice(0, MOST_ROWS)),
    left > 0 && hint(t(`ほか ${left} 件は省略しました。`, `Another ${left} are not shown.`)),
  ];
}

function remarks(reading: {
  warnings: { row?: number; column?: string; message: Words }[];
  skipped: { row: number; reason: Words }[];
}): Content {
  const { warnings, skipped } = reading;
  const lines = (items: typeof warnings): Content =>
    list(
      'bullets',
      items.map(({ row, column, message }) => [rowWords(row, column), plain(message)]),
    );
  return [
    warnings.length > 0 &&
      callout(
        'wait',
        t(`確認が必要な点が${warnings.length}件あります`, `Warnings: ${warnings.length}`),
        some(warnings, lines),
      ),
    section(
      t('読み飛ばした行', 'Rows skipped'),
      some(
        skipped.map(({ row, reason }) => ({ row, message: reason })),
        lines,
      ),
    ),
  ];
}

function novelty(station: Station, band: Band): Content {
  if (!band.incumbents.has(station.id)) return tag(t('新規', 'New'), 'good');
  const isSame = isDeepStrictEqual(band.incumbents.get(station.id)!.station, station);
  return isSame ? tag(t('変更なし', 'Unchanged')) : tag(t('置換え', 'Replaces'), 'wait');
}

async function previewIncumbents(bytes: Buffer, services: Services): Promise<Content> {
  const reading = await readImport(bytes, undefined, services.get(Surveyor));
  const stations = reading.stations.map(({ station }) => station);
  const { cases, applicationsAtRisk } = await services.get(Impacts).of(stations);
  const band = await services.get(BandLedger).read();
  const nameOfStation = (id: string): string =>
    (stations.find((each) => each.id === id) ?? band.stationsWithId(id)[0]).site.name;
  const [opened, atRisk] = [cases.length, applicationsAtRisk.length];
  return [
    remarks(reading),
    section(
      t('他の無線局への影響', 'Impact on other stations'),
      paragraph(
        t(
          `開かれる注1 の事案：${opened}件。再審査される申請：${atRisk}件。`,
          `注1 cases that would open: ${opened}. Applications that would be screened again: ${atRisk}.`,
        ),
      ),
      some(cases, (shown) =>
        list(
          'bullets',
          shown.map(({ stationId, message }) => html`<b>${nameOfStation(stationId)}</b> ${plain(message)}`),
        ),
      ),
    ),
    section(
      t(`読み取った無線局（${stations.length}局）`, `Stations as read (${stations.length})`),
      some(reading.stations, (shown) =>
        table(
          [
            t('無線局', 'Station'),
            ROW,
            t('種別', 'Class'),
            t('位置', 'Position'),
            t('周波数・電力', 'Frequency and power'),
            t('扱い', 'Effect'),
          ],
          shown.map(({ row, station }) => [
            html`${station.site.name}<small>${station.licensee} ／ ${station.id}</small>`,
            row,
            CLASSES[station.class],
            html`${positionText(station.site)}<small
                >${t('標高', 'Ground')} ${station.site.groundElevationM} m ／ ${t('地上高', 'antenna')}
                ${station.site.antennaHeightM} m</small
              >`,
            html`${station.centreFrequencyMhz} MHz<small>${powersText(station.emissions)}</small>`,
            novelty(station, band),
          ]),
        ),
      ),
    ),
  ];
}

async function previewPaperLicences(bytes: Buffer, services: Services): Promise<Content> {
  const plan = await previewAdoptions(bytes, undefined, services);
  const { length } = plan.licences;
  return [
    remarks(plan),
    section(
      t(`登録する免許（${length}件）`, `Licences to adopt (${length})`),
      plan.unchanged > 0 &&
        paragraph(t(`ほかの${plan.unchanged}件は登録済みです。`, `Another ${plan.unchanged} are adopted already.`)),
      some(plan.licences, (shown) =>
        table(
          [
            t('無線局', 'Station'),
            ROW,
            t('免許の番号', 'Licence number'),
            t('チャンネル', 'Channel'),
            t('満了日', 'Expires'),
          ],
          shown.map((each) => [
            html`${each.siteName}<small>${each.licensee}</small>`,
            each.row,
            each.paper.licenceNumber,
            nameOf(each.assignment),
            dayWords(each.paper.term.expiresOn),
          ]),
        ),
      ),
    ),
  ];
}

const UNCHANGED = t('変更なし', 'Unchanged');

export const TABULAR = new Map<Act, Tabular>([
  [
    RegisterIncumbents.act,
    {
      template: '/v1/incumbents/template',
      preview: previewIncumbents,
      counts: { added: t('新規', 'Added'), changed: t('置換え', 'Replaced'), unchanged: UNCHANGED },
    },
  ],
  [
    AdoptIncumbents.act,
    {
      template: '/v1/incumbents/adoptions/template',
      preview: previewPaperLicences,
      counts: { adopted: t('登録した免許', 'Adopted'), unchanged: UNCHANGED },
    },
  ],
]);
