import { declareAct, type Act } from '../../acts/index.js';
import { ReasonDto } from '../../platform/http/reason.dto.js';
import { parse } from '../../platform/input/parse.js';
import { checkRevision } from '../../platform/log/command-context.js';
import { notFound } from '../../platform/problem.js';
import { t } from '../../platform/words.js';
import { Sagas } from '../../platform/work/sagas.js';
import { BandLedger } from '../../spectrum/index.js';

export interface Retirement {
  id: string;
  status: 'retired';
  revision: number;
}

export const RetireIncumbent = declareAct<Retirement, Act<Retirement>>({
  name: 'RetireIncumbent',
  collection: 'incumbents',
  takesId: true,
  path: 'retirement',
  tag: 'Incumbents',
  by: ['registrar'],
  title: t('既設局の廃止', 'Retire an incumbent'),
  consequence: t(
    'この無線局は保護されなくなり、その周波数は他の申請に割り当てられるようになります。',
    'It is no longer protected, and its frequencies are free for others.',
  ),
  input: ReasonDto,
  example: { reason: '運用を終了したため' },
  returns: 'Retirement',
  overKafka: true,
  async perform({ id, body, context }, services) {
    const { reason } = parse(ReasonDto, body);
    const revision = await services.get(BandLedger).decide(context, (band) => {
      const incumbent = band.incumbents.get(id);
      if (!incumbent) throw notFound('incumbent in service with the id', id);
      checkRevision(context, incumbent.revision);
      return [{ type: 'IncumbentRetired', data: { stationId: id, reason } }];
    });
    await services.get(Sagas).settleFile('incumbent', id, id, context);
    return { id, status: 'retired', revision };
  },
});
