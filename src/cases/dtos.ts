import { PageQuery } from '../platform/http/paging.js';
import { ReasonDto } from '../platform/http/reason.dto.js';
import { Day, Num, OneOf, Text } from '../platform/input/fields.js';
import type { Draft } from '../platform/input/parse.js';
import type { Fault } from '../platform/problem.js';
import { MEASURE_KINDS, type Measure } from './case.js';

export class CasesQuery extends PageQuery {
  @OneOf(['open', 'closed'], { optional: true }) status?: string;
  @OneOf(['注1', '注2'], { optional: true }) note?: string;
  @Text({ optional: true }) stationId?: string;
}

export class CsReportDto {
  @Text() stationId!: string;
  @Text({ multiline: true, max: 4000 }) description!: string;
  @Text({ optional: true, description: 'Where reception suffered' }) location?: string;
  @Day({ optional: true }) observedOn?: string;
}

export class MeasureDto extends ReasonDto {
  @OneOf(MEASURE_KINDS) measure!: Measure['measure'];
  @Num({ optional: true, above: 0, max: 400, description: 'With `power_limit` only' }) maxPowerW?: number;

  static *check({ measure, maxPowerW }: Draft<MeasureDto>): Iterable<Fault> {
    if (measure && (measure === 'power_limit') !== (maxPowerW !== undefined)) {
      yield { pointer: '/maxPowerW', detail: 'must be given with the measure power_limit, and with no other' };
    }
  }
}
