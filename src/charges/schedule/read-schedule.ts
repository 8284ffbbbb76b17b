import { readFile } from 'node:fs/promises';
import { basename } from 'node:path';
import { SetupError } from '../../platform/environment.js';
import { Faults } from '../../platform/input/faults.js';
import { readDraft } from '../../platform/input/parse.js';
import { Problem, type Fault } from '../../platform/problem.js';
import type { Layout } from '../../platform/tables/layout.js';
import { openFile } from '../../platform/tables/open-file.js';
import { readTable } from '../../platform/tables/read-table.js';
import { markOf, valuesOf } from '../../platform/tables/values.js';
import { t } from '../../platform/words.js';
import { bandOf, type Tariff } from './schedule.js';
import { TariffDto } from './tariff.dto.js';

const LAYOUT: Layout<keyof TariffDto> = {
  columns: {
    kind: { aliases: ['種別'], required: true },
    from: { aliases: ['適用開始日', '施行日'], required: true, holds: 'day' },
    amountYen: { aliases: ['金額', 'amount'], required: true, units: { 円: 0, yen: 0 } },
    until: { aliases: ['適用終了日'], holds: 'day' },
    medium: { aliases: ['申請方法'] },
    byRegisteredInspector: { aliases: ['登録検査等事業者'] },
    overW: { aliases: ['電力下限'], units: { W: 0 } },
    upToW: { aliases: ['電力上限'], units: { W: 0 } },
    source: { aliases: ['根拠'], holds: 'text' },
  },
  ignored: [],
  record: t('料金', 'amount'),
};

/** Neither would hold over the other. */
function clashes(a: Tariff, b: Tariff): boolean {
  const [one, other] = [bandOf(a), bandOf(b)];
  return (
    a.kind === b.kind &&
    a.from === b.from &&
    !a.byRegisteredInspector === !b.byRegisteredInspector &&
    (!a.medium || !b.medium || a.medium === b.medium) &&
    one.overW < other.upToW &&
    other.overW < one.upToW
  );
}

/** The rows of a CSV or xlsx file, or a Problem that names each fault. `name` is the source of a row that gives none. */
export async function readTariffs(bytes: Buffer, name: string): Promise<Tariff[]> {
  const table = await readTable(await openFile(bytes), LAYOUT);
  const mark = markOf(table);
  const faults = new Faults();
  const tariffs = new Map<number, Tariff>();
  for (const record of table.records) {
    const row = record.number;
    const refuse = (column: string, detail: Fault['detail']): void => faults.add({ pointer: '', detail, row, column });
    const ofRow = new Faults();
    const draft = readDraft(TariffDto, valuesOf(record, table.header, mark, refuse), '', ofRow);
    for (const { pointer, detail } of ofRow.list) {
      const column = pointer.slice(1);
      refuse(table.header.headings.find((heading) => heading.name === column)?.text ?? column, detail);
    }
    if (ofRow.count > 0) continue;
    const tariff = { source: name, ...draft } as Tariff;
    const [twin] = tariffs.entries().find(([, earlier]) => clashes(earlier, tariff)) ?? [];
    if (twin) refuse('from', t(`${twin}行目と重複しています。`, `gives a second amount for what line ${twin} covers`));
    tariffs.set(row, tariff);
  }
  faults.throwIfAny();
  return [...tariffs.values()];
}

/** The same for the start of the service, which any fault stops. */
export async function loadTariffs(path: string): Promise<Tariff[]> {
  try {
    return await readTariffs(await readFile(path), basename(path));
  } catch (cause) {
    if (!(cause instanceof Problem) && !(cause as NodeJS.ErrnoException).syscall) throw cause;
    const lines = (cause instanceof Problem ? cause.errors : [])
      .filter(({ row, column }) => row ?? column)
      .map(({ row, column, detail }) => `\n  ${[row && `line ${row}:`, column, detail].filter(Boolean).join(' ')}`);
    throw new SetupError(`CHARGE_SCHEDULE_FILE ${path}: ${(cause as Error).message}${lines.join('')}`, { cause });
  }
}
