import { Readable } from 'node:stream';
import { guardDitto } from './dittos.js';
import { isGuarded } from './guard.js';
import { columnLetters, type OutputRow, type OutputRows } from './table.js';
import { textStream } from './text-stream.js';

export const XLSX_TYPE = 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet';

const LONGEST_CELL = 32_767;
const FORM_ROWS = 1000;
const PROLOGUE = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n';
const SCHEMAS = 'http://schemas.openxmlformats.org';
const MAIN = `xmlns="${SCHEMAS}/spreadsheetml/2006/main"`;
const RELATIONS = `${SCHEMAS}/officeDocument/2006/relationships`;

/** One column of a blank form. */
export interface FormColumn {
  header: string;
  /** Shown when a cell is selected. Excel allows 255 characters, here and for the choices together. */
  prompt: string;
  choices?: readonly string[];
  /** Keeps Excel from turning what is typed into a number or a date. */
  isText: boolean;
}

/** A workbook of one sheet. exceljs is not used, because its writer ignores backpressure. */
export function writeXlsx(sheetName: string, header: readonly string[], rows: OutputRows): Readable {
  return Readable.from(archive(sheetName, worksheet(header, rows)), { objectMode: false });
}

/** A header with nothing under it, for a person to fill in. */
export function writeXlsxForm(sheetName: string, columns: FormColumn[]): Readable {
  const header = columns.map((column) => column.header);
  return Readable.from(archive(sheetName, worksheet(header, [], columns)), { objectMode: false });
}

async function* archive(sheetName: string, sheetXml: AsyncIterable<string>): AsyncGenerator<Buffer> {
  const { default: yazl } = await import('yazl');
  const zip = new yazl.ZipFile();
  const output = zip.outputStream as Readable;
  for (const [path, xml] of Object.entries(fixedParts(sheetName))) zip.addBuffer(Buffer.from(PROLOGUE + xml), path);
  const sheet = textStream(sheetXml).on('error', (error) => output.destroy(error));
  zip.on('error', (error: Error) => output.destroy(error));
  zip.addReadStream(sheet, 'xl/worksheets/sheet1.xml');
  zip.end();
  try {
    yield* output as AsyncIterable<Buffer>;
  } finally {
    sheet.destroy();
  }
}

async function* worksheet(header: readonly string[], rows: OutputRows, form?: FormColumn[]): AsyncGenerator<string> {
  yield `${PROLOGUE}<worksheet ${MAIN}><sheetViews><sheetView workbookViewId="0">`;
  yield '<pane ySplit="1" topLeftCell="A2" activePane="bottomLeft" state="frozen"/></sheetView></sheetViews>';
  const columns = header.map(
    (_, index) =>
      `<col min="${index + 1}" max="${index + 1}" width="20" style="${form?.[index].isText ? 2 : 0}" customWidth="1"/>`,
  );
  yield `<cols>${columns.join('')}</cols><sheetData>${rowXml(header, 1)}`;
  let number = 1;
  for await (const row of rows) yield rowXml(row, ++number);
  yield '</sheetData>';
  if (form) yield `<dataValidations count="${form.length}">${form.map(validationXml).join('')}</dataValidations>`;
  yield '</worksheet>';
}

function validationXml({ prompt, choices }: FormColumn, index: number): string {
  const range = `${columnLetters(index)}2:${columnLetters(index)}${FORM_ROWS}`;
  const start = `<dataValidation allowBlank="1" showInputMessage="1" prompt="${escape(prompt)}" sqref="${range}"`;
  return choices
    ? `${start} type="list"><formula1>"${escape(choices.join(','))}"</formula1></dataValidation>`
    : `${start}/>`;
}

function rowXml(row: OutputRow, number: number): string {
  const cells = row.map((cell, index) => {
    const start = `<c r="${columnLetters(index)}${number}"`;
    if (cell === undefined || cell === '') return '';
    if (typeof cell === 'number') return `${start}><v>${cell}</v></c>`;
    if (typeof cell === 'boolean') return `${start} t="b"><v>${Number(cell)}</v></c>`;
    // A string cell is never run, so only text that a reader would take for guarded needs the guard.
    const text = isGuarded(cell) ? `'${cell}` : guardDitto(cell);
    const fitting = text.length > LONGEST_CELL ? `${text.slice(0, LONGEST_CELL - 1)}…` : text;
    return `${start} s="1" t="inlineStr"><is><t xml:space="preserve">${escape(fitting)}</t></is></c>`;
  });
  return `<row r="${number}">${cells.join('')}</row>`;
}

/** What XML cannot hold is written _xHHHH_, and so is an underscore that would be read as the start of that. */
function escape(text: string): string {
  const hex = (character: string): string => character.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0');
  return text
    .replace(/_(?=x[\da-fA-F]{4})|(?![\n\t])[\p{Cc}\ufffe\uffff]/gu, (character) => `_x${hex(character)}_`)
    .replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);
}

function fixedParts(sheetName: string): Record<string, string> {
  const override = (part: string, type: string): string =>
    `<Override PartName="/xl/${part}.xml" ContentType="application/vnd.openxmlformats-officedocument.spreadsheetml.${type}+xml"/>`;
  const relationships = (...links: [type: string, target: string][]): string =>
    `<Relationships xmlns="${SCHEMAS}/package/2006/relationships">${links
      .map(
        ([type, target], index) =>
          `<Relationship Id="rId${index + 1}" Type="${RELATIONS}/${type}" Target="${target}"/>`,
      )
      .join('')}</Relationships>`;
  return {
    '[Content_Types].xml':
      `<Types xmlns="${SCHEMAS}/package/2006/content-types">` +
      '<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>' +
      '<Default Extension="xml" ContentType="application/xml"/>' +
      `${override('workbook', 'sheet.main')}${override('worksheets/sheet1', 'worksheet')}${override('styles', 'styles')}</Types>`,
    '_rels/.rels': relationships(['officeDocument', 'xl/workbook.xml']),
    'xl/_rels/workbook.xml.rels': relationships(['worksheet', 'worksheets/sheet1.xml'], ['styles', 'styles.xml']),
    'xl/workbook.xml':
      `<workbook ${MAIN} xmlns:r="${RELATIONS}"><bookViews><workbookView/></bookViews>` +
      `<sheets><sheet name="${escape(sheetName)}" sheetId="1" r:id="rId1"/></sheets></workbook>`,
    // Style 1 has quotePrefix, which keeps a cell text even after someone edits it. Style 2 is the text format.
    'xl/styles.xml':
      `<styleSheet ${MAIN}><fonts count="1"><font><sz val="11"/><name val="Yu Gothic"/></font></fonts>` +
      '<fills count="2"><fill><patternFill patternType="none"/></fill><fill><patternFill patternType="gray125"/></fill></fills>' +
      '<borders count="1"><border><left/><right/><top/><bottom/><diagonal/></border></borders>' +
      '<cellStyleXfs count="1"><xf numFmtId="0" fontId="0" fillId="0" borderId="0"/></cellStyleXfs>' +
      '<cellXfs count="3"><xf numFmtId="0" fontId="0" fillId="0" borderId="0" xfId="0"/>' +
      '<xf numFmtId="0" fontId="0" fillId="0" borderId="0" xfId="0" quotePrefix="1"/>' +
      '<xf numFmtId="49" fontId="0" fillId="0" borderId="0" xfId="0" applyNumberFormat="1"/></cellXfs>' +
      '<cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles></styleSheet>',
  };
}
