import { declareAct, Files, type Act } from '../../acts/index.js';
import { LICENCE, type LicenceView } from '../../licences/index.js';
import { parse } from '../../platform/input/parse.js';
import { Aggregates } from '../../platform/log/aggregates.js';
import { checkRevision } from '../../platform/log/command-context.js';
import { invalid, notFound, Problem } from '../../platform/problem.js';
import { t } from '../../platform/words.js';
import { Sagas } from '../../platform/work/sagas.js';
import type { Adoption } from '../../spectrum/index.js';
import { adopt } from '../adopt.js';
import { examine, type Office } from '../examine.js';
import { EXAMPLE_PAPER_LICENCE } from '../example.js';
import { PaperLicenceDto, type EntryDto } from '../paper-licence.dto.js';

/** Pure. It gives nothing for an entry that is adopted already. */
export function decideAdoption(entry: EntryDto, office: Office): Adoption[] {
  const { stationId } = entry;
  if (!office.band.incumbents.has(stationId) && !office.band.adoptions.has(stationId)) {
    throw notFound('incumbent in service with the id', stationId);
  }
  const [{ objections, adoption }] = examine([entry], office);
  if (objections.length === 0) return adoption ? [adoption] : [];
  const [{ pointer, detail }] = objections;
  if (pointer === '/stationId') throw new Problem(409, t(detail.ja, `${stationId} ${detail.en}.`));
  const faults = objections.map(({ isConflict, ...fault }) => fault);
  if (objections.some(({ isConflict }) => !isConflict)) throw invalid(faults);
  throw new Problem(409, t('他の無線局と重複しています。', 'Another station has that call name or number.'), faults);
}

export const AdoptIncumbent = declareAct<LicenceView, Act<LicenceView>>({
  name: 'AdoptIncumbent',
  collection: 'incumbents',
  takesId: true,
  path: 'adoption',
  article: '14条',
  tag: 'Incumbents',
  by: ['examiner', 'registrar'],
  title: t('書面の免許の登録', 'Adopt a paper licence'),
  consequence: t(
    'この汎用型気象レーダーは既設局ではなくなり、同じ識別子のまま、注1・注2 の付いた免許としてこのシステムで管理されます。元には戻せません。',
    'The general-purpose station stops being an incumbent, and becomes a licence here under the same id, with 注1 and 注2. It cannot be undone.',
  ),
  notes: 'Its frequencies must be those of a channel. Sending the same again changes nothing.',
  input: PaperLicenceDto,
  example: EXAMPLE_PAPER_LICENCE,
  status: 201,
  returns: 'LicenceView',
  locationOf: ({ id }) => `/v1/licences/${id}`,
  async perform({ id, body, context }, services) {
    const entry = { ...parse(PaperLicenceDto, body), stationId: id };
    const decide = (office: Office): Adoption[] => {
      const incumbent = office.band.incumbents.get(id);
      if (incumbent) checkRevision(context, incumbent.revision);
      return decideAdoption(entry, office);
    };
    await adopt([entry], decide, context, services);
    await services.get(Sagas).settleFile(LICENCE.name, id, id, context);
    return services.get(Files).view(LICENCE, (await services.get(Aggregates).find(LICENCE, id))!, context.caller);
  },
});
