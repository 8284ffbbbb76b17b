import { type NumberFormat, numberFormat } from './number-format.js';
import type { XlsxPackage } from './xlsx-package.js';
import { isOn } from './xlsx-text.js';

export interface Style {
  format?: NumberFormat;
  isStruck?: boolean;
}

export interface Styles {
  /** By the style index of a cell. */
  ofCells: Style[];
  /** By the index that a conditional format names: whether it strikes text out or shows a figure otherwise. */
  altersReading: boolean[];
}

const MOST_STYLES = 65_536;
const LONGEST_CODE = 255;
const LISTS = new Set(['numFmts', 'fonts', 'cellXfs', 'dxfs']);

export async function readStyles(xlsx: XlsxPackage, path: string): Promise<Styles> {
  const formats = new Map<number, NumberFormat | undefined>();
  const struckFonts: boolean[] = [];
  const ofCells: Style[] = [];
  const altersReading: boolean[] = [];
  let list = '';
  await xlsx.visit(path, {
    open(element, { numFmtId, formatCode = '', fontId = '0', val }) {
      if (LISTS.has(element)) list = element;
      const id = Number(numFmtId);
      switch (`${list}/${element}`) {
        case 'numFmts/numFmt':
          formats.set(id, numberFormat(formatCode.slice(0, LONGEST_CODE)));
          break;
        case 'fonts/font':
          struckFonts.push(false);
          break;
        case 'fonts/strike':
          struckFonts[struckFonts.length - 1] = isOn(val);
          break;
        case 'cellXfs/xf':
          if (!formats.has(id)) formats.set(id, numberFormat(builtInCode(id)));
          ofCells.push({ format: formats.get(id), isStruck: struckFonts[Number(fontId)] });
          break;
        case 'dxfs/dxf':
          altersReading.push(false);
          break;
        case 'dxfs/strike':
          altersReading[altersReading.length - 1] ||= isOn(val);
          break;
        case 'dxfs/numFmt':
          altersReading[altersReading.length - 1] ||= /["\\]|;;/.test(formatCode);
      }
      if (Math.max(formats.size, struckFonts.length, ofCells.length, altersReading.length) > MOST_STYLES) {
        throw new Error('more styles than Excel allows');
      }
    },
    close(element) {
      if (element === list) list = '';
    },
  });
  return { ofCells, altersReading };
}

/** Those that bear on a reading. 27–36 and 50–58 are the East Asian dates, and 32 and 33 their times. */
const BUILT_IN: [code: string, ...ids: number[]][] = [
  ['0', 1, 3, 37, 38],
  ['0%', 9, 10],
  ['yyyy-mm-dd', 14, 15, 22, 27, 28, 29, 30, 31, 36, 50, 51, 54, 57, 58],
  ['m-d', 16, 17, 34, 35, 52, 53, 55, 56],
  ['h:mm', 18, 19, 20, 21, 32, 33, 45, 47],
  ['[h]:mm:ss', 46],
];

function builtInCode(id: number): string {
  return BUILT_IN.find(([, ...ids]) => ids.includes(id))?.[0] ?? 'General';
}
