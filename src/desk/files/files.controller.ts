import { Controller, Param, Res } from '@nestjs/common';
import { ApiExcludeController } from '@nestjs/swagger';
import type { FastifyReply } from 'fastify';
import { Files, possibleActs, type AnyKind, type FileState } from '../../acts/index.js';
import { adviceOnApplication } from '../../advice/index.js';
import { APPLICATION, type Application } from '../../applications/index.js';
import { CASE } from '../../cases/index.js';
import { CHARGE } from '../../charges/index.js';
import { Documents, HOLDERS, uploadInForm } from '../../documents/index.js';
import { LICENCE } from '../../licences/index.js';
import { Notices } from '../../notices/index.js';
import { advicePanel, languageOf, linkTo } from '../../pages/index.js';
import { contextOf } from '../../platform/http/request.js';
import { Route } from '../../platform/http/route.js';
import { Waiting } from '../../platform/http/waiting.js';
import { Aggregates, streamOf } from '../../platform/log/aggregates.js';
import { Problem } from '../../platform/problem.js';
import { t } from '../../platform/words.js';
import { BandLedger, Surveyor } from '../../spectrum/index.js';
import { fileLink, filePath, kindAt, noSuchPage, SIGNED_IN } from '../addresses.js';
import { Matters } from '../forms/matter.js';
import { asDeskPage, type DeskPage } from '../frame.js';
import { Lists } from '../lists.js';
import { ADVICE } from './application-panel.js';
import { documentsSection, notAttached } from './documents.js';
import { filePage } from './file-page.js';
import { incumbentPage } from './incumbent-page.js';
import { PANELS } from './panels.js';

const MOST_RELATED = 30;
/** Whoever has just filed would rather wait a moment than see that the screening is yet to come. */
const AFTER_FILING = 'wait=5';
const HAVE_NOTICES: AnyKind[] = [APPLICATION, LICENCE, CASE, CHARGE];

const isAfterAct = ({ request }: FastifyReply): boolean => 'done' in (request.query as object);

@ApiExcludeController()
@Controller('desk')
export class FilesController {
  constructor(
    private readonly aggregates: Aggregates,
    private readonly documents: Documents,
    private readonly files: Files,
    private readonly lists: Lists,
    private readonly matters: Matters,
    private readonly notices: Notices,
    private readonly waiting: Waiting,
    private readonly ledger: BandLedger,
    private readonly surveyor: Surveyor,
  ) {}

  @Route('GET', ':collection/:id', { ...SIGNED_IN, summary: 'A file of any kind' })
  async file(
    @Param('collection') collection: string,
    @Param('id') id: string,
    @Res() reply: FastifyReply,
  ): Promise<void> {
    if (collection === 'incumbents') return this.incumbent(id, reply);
    reply.send(asDeskPage(reply, await this.pageOf(kindAt(collection, reply.request.caller), id, reply)));
  }

  @Route('POST', ':collection/:id/documents', {
    ...SIGNED_IN,
    isForm: true,
    streamsBody: true,
    summary: 'Attach a document',
  })
  async attach(
    @Param('collection') collection: string,
    @Param('id') id: string,
    @Res() reply: FastifyReply,
  ): Promise<void> {
    const { request } = reply;
    const kind = kindAt(collection, request.caller);
    if (!HOLDERS.includes(kind)) throw noSuchPage();
    const { _key: key } = (request.body ?? {}) as { _key?: unknown };
    try {
      const upload = uploadInForm(request, typeof key === 'string' ? `desk ${key}` : undefined);
      await this.documents.attach(kind, id, upload, contextOf(request));
      reply.redirect(linkTo(filePath(collection, id), { done: 1 })[languageOf(request)], 303);
    } catch (error) {
      if (!(error instanceof Problem)) throw error;
      const page = { ...(await this.pageOf(kind, id, reply)), banner: notAttached(error), hasErrors: true };
      reply.status(error.status).send(asDeskPage(reply, page));
    }
  }

  @Route('GET', 'applications/:id/advice', { access: ['applicant', 'examiner'], summary: 'Advice on an application' })
  async advice(@Param('id') id: string, @Res() reply: FastifyReply): Promise<void> {
    const application = await this.aggregates.get(APPLICATION, id, reply.request.caller);
    const advice = await adviceOnApplication(application, await this.ledger.read(), this.surveyor);
    const { name } = application.particulars.site;
    const page = {
      title: ADVICE,
      caption: name,
      body: advicePanel(advice, t('現在の登録簿による推定', 'Estimated against the register as it is now')),
    };
    reply.send(asDeskPage(reply, { ...page, trail: [[fileLink(APPLICATION, id), name]] }));
  }

  private async pageOf(kind: AnyKind, id: string, reply: FastifyReply): Promise<DeskPage> {
    const { caller } = reply.request;
    const state = await this.waiting.whilePending<FileState>(
      caller,
      isAfterAct(reply) ? AFTER_FILING : undefined,
      streamOf(kind, id),
      () => this.aggregates.get(kind, id, caller),
      (now) => kind === APPLICATION && (now as Application).screeningDue,
    );
    const { today } = this.files;
    const { stationId, siteName, party } = kind.spec.index(state);
    const view = (await this.files.view(kind, state, caller)) as never;
    const related = await this.lists.files(caller, { stationId }, MOST_RELATED);
    return filePage({
      ...{ kind, id, state, caller, today },
      ...(siteName ? { siteName, party } : await this.matters.namesOf(stationId)),
      acts: possibleActs(kind, state, { caller, today }).map(({ act }) => act),
      duties: kind.duties(state, today),
      panel: PANELS.get(kind)?.(view, { band: await this.ledger.read(), today }),
      history: (await this.files.history(kind, id, caller)).items.slice(0, state.revision),
      notices: HAVE_NOTICES.includes(kind) ? (await this.notices.list(kind, id, caller)).items : [],
      related: related.filter((other) => other.kind !== kind || other.id !== id),
      documents: HOLDERS.includes(kind) && documentsSection(kind, state, reply.request, this.documents.refusal),
      isAfterAct: isAfterAct(reply),
      liveStationId: kind === LICENCE && kind.spec.isOpen(state) ? id : undefined,
    });
  }

  private async incumbent(id: string, reply: FastifyReply): Promise<void> {
    const { caller } = reply.request;
    const entry = await this.matters.entryOf(id);
    if (!entry) throw noSuchPage();
    const related = await this.lists.files(caller, { stationId: id }, MOST_RELATED);
    // An incumbent that has been adopted is a licence now.
    if (related.some(({ kind }) => kind === LICENCE))
      return void reply.redirect(
        `${fileLink(LICENCE, id)[languageOf(reply.request)]}${isAfterAct(reply) ? '&done=1' : ''}`,
        303,
      );
    const view = { entry, caller, today: this.files.today, related, isAfterAct: isAfterAct(reply) };
    reply.send(asDeskPage(reply, incumbentPage(view)));
  }
}
