export const PAGE_BITS = 8;
export const PAGE_SIDE = 1 << PAGE_BITS;

/** The samples of a lattice that one file gives. */
export interface Footprint {
  column: number;
  row: number;
  width: number;
  height: number;
  /** See `Grid`. */
  margin: number;
}

/** Finds the files on a page. They keep the order given. */
export class Footprints<F extends Footprint = Footprint> {
  private readonly byPageRow = new Map<number, F[]>();

  constructor(readonly all: F[]) {
    for (const footprint of all) {
      const last = (footprint.row + footprint.height - 1) >> PAGE_BITS;
      for (let pageRow = footprint.row >> PAGE_BITS; pageRow <= last; pageRow++) {
        if (!this.byPageRow.get(pageRow)?.push(footprint)) this.byPageRow.set(pageRow, [footprint]);
      }
    }
  }

  on(pageColumn: number, pageRow: number): F[] {
    const left = pageColumn * PAGE_SIDE;
    return (this.byPageRow.get(pageRow) ?? []).filter(
      ({ column, width }) => column < left + PAGE_SIDE && column + width > left,
    );
  }

  /** Every page that a file touches, row by row. */
  pages(): [pageColumn: number, pageRow: number][] {
    const ascending = (a: number, b: number): number => a - b;
    return [...this.byPageRow.keys()].sort(ascending).flatMap((pageRow) => {
      const columns = new Set<number>();
      for (const { column, width } of this.byPageRow.get(pageRow)!) {
        for (let at = column >> PAGE_BITS; at <= (column + width - 1) >> PAGE_BITS; at++) columns.add(at);
      }
      return [...columns].sort(ascending).map((pageColumn): [number, number] => [pageColumn, pageRow]);
    });
  }
}
