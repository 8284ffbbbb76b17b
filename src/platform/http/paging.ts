import { Num, Text } from '../input/fields.js';
import { invalid } from '../problem.js';
import { t } from '../words.js';

export const DEFAULT_PAGE_SIZE = 100;

export class PageQuery {
  @Num({
    optional: true,
    integer: true,
    min: 1,
    max: 1000,
    label: t('1ページの件数', 'Page size'),
    hint: t(`省略すると${DEFAULT_PAGE_SIZE}件です。`, `${DEFAULT_PAGE_SIZE} when left out.`),
  })
  limit?: number;

  @Text({
    optional: true,
    max: 1000,
    label: t('続きの位置', 'Cursor'),
    hint: t('前のページが示した値です。', '`nextCursor` of the page before.'),
  })
  cursor?: string;
}

export interface Page<Item> {
  items: Item[];
  /** Null on the last page. */
  nextCursor: string | null;
}

/** A cursor is the sort key of the last item given, so rows that come or go never shift a page. */
export function cursorOf(key: string | number): string {
  return Buffer.from(JSON.stringify([key])).toString('base64url');
}

/** The key in `cursor`, or `first` if there is no cursor. */
export function keyIn<Key extends string | number>(cursor: string | undefined, first: Key): Key {
  if (cursor === undefined) return first;
  try {
    const [key] = JSON.parse(Buffer.from(cursor, 'base64url').toString()) as [Key];
    const isKey = typeof first === 'string' ? typeof key === 'string' : Number.isSafeInteger(key) && Number(key) >= 0;
    if (isKey && cursorOf(key) === cursor) return key;
  } catch {
    // Reported below, like any other cursor that was not made here.
  }
  throw invalid([
    { pointer: '/cursor', detail: t('この一覧の続きを示す値ではありません。', 'is not a cursor that this list gave') },
  ]);
}

/** `fetch` gives up to `count` rows that sort after the key it is passed. */
export async function pageOf<Key extends string | number, Item>(
  { limit = DEFAULT_PAGE_SIZE, cursor }: PageQuery,
  first: Key,
  fetch: (after: Key, count: number) => Promise<{ key: Key; json: string }[]>,
): Promise<Page<Item>> {
  const rows = await fetch(keyIn(cursor, first), limit + 1);
  return {
    items: rows.slice(0, limit).map((row) => JSON.parse(row.json) as Item),
    nextCursor: rows.length > limit ? cursorOf(rows[limit - 1].key) : null,
  };
}
