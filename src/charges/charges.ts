import { Injectable } from '@nestjs/common';
import { Files } from '../acts/index.js';
import type { Caller } from '../platform/auth/caller.js';
import type { Page, PageQuery } from '../platform/http/paging.js';
import type { ChargeStatus } from './charge.js';
import type { ChargeView } from './charge.view.js';
import { CHARGE } from './kind.js';

export type ChargePage = Page<ChargeView>;

export interface ChargeFilter {
  stationId?: string;
  status?: ChargeStatus;
}

/** The charges that a caller may read, oldest first. */
@Injectable()
export class Charges {
  constructor(private readonly files: Files) {}

  page(query: PageQuery & ChargeFilter, caller: Caller): Promise<ChargePage> {
    return this.files.page(CHARGE, query, caller, (charge) => this.files.view(CHARGE, charge, caller));
  }

  async *all(filter: ChargeFilter, caller: Caller): AsyncGenerator<ChargeView> {
    let cursor: string | undefined;
    do {
      const { items, nextCursor } = await this.page({ ...filter, limit: 500, cursor }, caller);
      yield* items;
      cursor = nextCursor ?? undefined;
    } while (cursor);
  }
}
