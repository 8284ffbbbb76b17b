import { Controller, Res } from '@nestjs/common';
import { ApiExcludeController } from '@nestjs/swagger';
import type { FastifyReply } from 'fastify';
import { Files } from '../../acts/index.js';
import { CHARGE } from '../../charges/index.js';
import { RegisterIncumbents } from '../../incumbents/index.js';
import { hasRole, type Caller } from '../../platform/auth/caller.js';
import type { FormBody } from '../../platform/http/form-body.js';
import { Route } from '../../platform/http/route.js';
import { LIMITS } from '../../platform/limits.js';
import { ReadModels } from '../../platform/read-models/read-models.js';
import { readQueue } from '../../register/index.js';
import { BUREAUS } from '../../rules/bureaus.js';
import type { Day } from '../../rules/calendar.js';
import { SIGNED_IN } from '../addresses.js';
import { valuesIn, type Values } from '../forms/values.js';
import { asDeskPage } from '../frame.js';
import { Lists } from '../lists.js';
import { uploadForm } from '../tables/table-pages.js';
import { HELP_PAGE } from './help-page.js';
import { homePage, type Home, type Queue } from './home-page.js';
import { INCUMBENT, searchPage } from './search-page.js';

const PAGE = 50;

const queryOf = ({ request }: FastifyReply): Values => valuesIn(request.query as FormBody);

const countIn = (text: string | null): number | undefined => (/^\d{1,15}$/.test(text ?? '') ? Number(text) : undefined);

@ApiExcludeController()
@Controller('desk')
export class HomeController {
  constructor(
    private readonly files: Files,
    private readonly lists: Lists,
    private readonly models: ReadModels,
  ) {}

  @Route('GET', '', { ...SIGNED_IN, summary: "The desk's home" })
  async home(@Res() reply: FastifyReply): Promise<void> {
    const { caller } = reply.request;
    const { today } = this.files;
    const isExaminer = hasRole(caller, 'examiner');
    const page = homePage({
      caller,
      today,
      queue: isExaminer ? await this.queue(queryOf(reply), today) : undefined,
      own: hasRole(caller, 'applicant') ? await this.own(caller, today) : undefined,
      upload: !isExaminer && hasRole(caller, 'registrar') && uploadForm(RegisterIncumbents.act, reply.request),
    });
    reply.send(asDeskPage(reply, page));
  }

  @Route('GET', 'search', { ...SIGNED_IN, summary: 'Find files and incumbents' })
  async search(@Res() reply: FastifyReply): Promise<void> {
    const { caller } = reply.request;
    const query = queryOf(reply);
    const [q, kind] = [query.get('q')?.slice(0, LIMITS.textLength), query.get('kind') || undefined];
    const [before, skip = 0] = [countIn(query.get('before')), countIn(query.get('skip'))];
    const files = await this.lists.files(caller, { text: q, kind, before }, PAGE + 1);
    const wantsIncumbents = (kind ?? INCUMBENT) === INCUMBENT && before === undefined;
    const incumbents = wantsIncumbents ? await this.lists.incumbents(q, skip, PAGE + 1) : [];
    const more = {
      files: files[PAGE] && { ...(kind && { kind }), before: files[PAGE - 1].position },
      incumbents: incumbents[PAGE] && { kind: INCUMBENT, skip: skip + PAGE },
    };
    const found = { q, kind, files: files.slice(0, PAGE), incumbents: incumbents.slice(0, PAGE), more };
    reply.send(asDeskPage(reply, searchPage(found, caller)));
  }

  @Route('GET', 'help', { ...SIGNED_IN, summary: "The desk's help" })
  help(@Res() reply: FastifyReply): void {
    reply.send(asDeskPage(reply, HELP_PAGE));
  }

  private async queue(query: Values, today: Day): Promise<Queue> {
    const bureau = BUREAUS.find(({ code }) => code === query.get('bureau'))?.code;
    const asked = { bureau, order: 'due', limit: PAGE, cursor: query.get('cursor') ?? undefined };
    return { ...(await readQueue(this.models, asked, today)), bureau, counts: await this.lists.queueCounts(today) };
  }

  private async own(caller: Caller, today: Day): Promise<Home['own']> {
    // A charge that needs paying is among the duties, and the rest would crowd out the stations.
    const files = await this.lists.files(caller, { isOwn: true, without: CHARGE.name }, PAGE);
    const duties = await this.lists.dutiesOf(caller, today, 4 * PAGE);
    return { duties, files };
  }
}
