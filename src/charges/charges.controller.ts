import type { Readable } from 'node:stream';
import { Controller, Param, Res } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import type { FastifyReply } from 'fastify';
import { Files } from '../acts/index.js';
import type { Caller } from '../platform/auth/caller.js';
import { PageQuery } from '../platform/http/paging.js';
import { CallerOf, ValidQuery } from '../platform/http/request.js';
import { Route } from '../platform/http/route.js';
import { OneOf, Text } from '../platform/input/fields.js';
import type { History } from '../platform/log/feed.js';
import { XLSX_TYPE } from '../platform/tables/write-xlsx.js';
import { t } from '../platform/words.js';
import { CHARGE_STATES, CHARGE_STATUSES, type ChargeStatus } from './charge.js';
import type { ChargeView } from './charge.view.js';
import { Charges, type ChargePage } from './charges.js';
import { exportCharges } from './export.js';
import { CHARGE } from './kind.js';

const STATION = {
  optional: true,
  label: t('無線局の番号', 'Station'),
  hint: t('この局のものに絞り込みます。', 'Only those of the station with this id.'),
};
const STATUS = {
  optional: true,
  label: t('状態', 'Status'),
  hint: t('この状態のものに絞り込みます。', 'Only those in this status.'),
  names: CHARGE_STATES,
};

export class ChargesQuery extends PageQuery {
  @Text(STATION) stationId?: string;
  @OneOf(CHARGE_STATUSES, STATUS) status?: ChargeStatus;
}

class ChargesExportQuery {
  @OneOf(['csv', 'xlsx'], {
    default: 'csv',
    label: t('形式', 'Format'),
    hint: t('書き出すファイルの形式です。', 'Of the file.'),
  })
  format!: 'csv' | 'xlsx';
  @Text(STATION) stationId?: string;
  @OneOf(CHARGE_STATUSES, STATUS) status?: ChargeStatus;
}

const access = ['applicant', 'examiner'] as const;

@ApiTags('Charges')
@Controller('v1')
export class ChargesController {
  constructor(
    private readonly files: Files,
    private readonly charges: Charges,
  ) {}

  @Route('GET', 'charges', { access, summary: 'List charges, oldest first', returns: 'ChargePage' })
  listCharges(@ValidQuery(ChargesQuery) query: ChargesQuery, @CallerOf() caller: Caller): Promise<ChargePage> {
    return this.charges.page(query, caller);
  }

  @Route('GET', 'charges/:id', { access, summary: 'Read a charge and its payments', returns: 'ChargeView' })
  readCharge(@Param('id') id: string, @CallerOf() caller: Caller): Promise<ChargeView> {
    return this.files.read(CHARGE, id, caller);
  }

  @Route('GET', 'charges/:id/events', { access, summary: "A charge's history", returns: 'History' })
  readChargeHistory(@Param('id') id: string, @CallerOf() caller: Caller): Promise<History> {
    return this.files.history(CHARGE, id, caller);
  }

  @Route('GET', 'exports/charges', {
    access,
    summary: 'Export charges as CSV or xlsx',
    produces: ['text/csv', XLSX_TYPE],
  })
  exportCharges(
    @ValidQuery(ChargesExportQuery) { format, ...filter }: ChargesExportQuery,
    @CallerOf() caller: Caller,
    @Res({ passthrough: true }) reply: FastifyReply,
  ): Readable {
    const { contentType, body } = exportCharges(format, this.charges.all(filter, caller));
    reply.type(contentType).header('content-disposition', `attachment; filename="charges.${format}"`);
    return body;
  }
}
