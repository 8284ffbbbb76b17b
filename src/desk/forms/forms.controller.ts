import { randomUUID } from 'node:crypto';
import { Controller, Res } from '@nestjs/common';
import { ApiExcludeController } from '@nestjs/swagger';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { Files, Services } from '../../acts/index.js';
import { APPLICATION } from '../../applications/index.js';
import { languageOf, linkTo, verdict, type Content } from '../../pages/index.js';
import type { FormBody } from '../../platform/http/form-body.js';
import { contextOf } from '../../platform/http/request.js';
import { Route } from '../../platform/http/route.js';
import { parse } from '../../platform/input/parse.js';
import { Aggregates } from '../../platform/log/aggregates.js';
import { invalidAt, Problem } from '../../platform/problem.js';
import { actAt, filePath, isFileAct, NEW, SIGNED_IN } from '../addresses.js';
import { asDeskPage } from '../frame.js';
import { Lists } from '../lists.js';
import { checkOf, dryRunIn } from './check.js';
import { Clerk } from './clerk.js';
import { confirmPage, type Rehearsal } from './confirm-page.js';
import { errorsOf } from './errors.js';
import { formPage, type FormView } from './form-page.js';
import { Form } from './form.js';
import { isPossible, Matters, type Matter } from './matter.js';
import { everyNode } from './model.js';
import { alreadySent, fileHasMoved, notPossiblePage } from './setbacks.js';
import { COPIED, startingPoints, valuesFromLink } from './starting-points.js';
import { addRow, removeRow, valuesIn, valuesOf } from './values.js';

const SHOW = { ...SIGNED_IN, summary: "An act's form" };
const TAKE = { ...SIGNED_IN, isForm: true, summary: "Change, check or confirm an act's form" };
const EARLIER_FILINGS = 8;

/** One form and one confirmation serve every act. */
@ApiExcludeController()
@Controller('desk/:collection')
export class FormsController {
  constructor(
    private readonly matters: Matters,
    private readonly clerk: Clerk,
    private readonly files: Files,
    private readonly lists: Lists,
    private readonly aggregates: Aggregates,
    private readonly services: Services,
  ) {}

  @Route('GET', NEW, SHOW)
  showNew(@Res() reply: FastifyReply): Promise<void> {
    return this.show(reply);
  }

  @Route('POST', NEW, TAKE)
  takeNew(@Res() reply: FastifyReply): Promise<void> {
    return this.take(reply);
  }

  @Route('GET', ':id/:slug', SHOW)
  async show(@Res() reply: FastifyReply): Promise<void> {
    const matter = await this.matterOf(reply.request);
    const { act, caller } = matter;
    if (!isPossible(matter)) return void reply.status(409).send(asDeskPage(reply, notPossiblePage(matter)));
    const query = valuesIn(reply.request.query as FormBody);
    const isNewApplication = isFileAct(act) && act.kind === APPLICATION && !act.takesId;
    const from = isNewApplication && query.get('from');
    const values = from
      ? valuesOf(act.input, (await this.aggregates.get(APPLICATION, from, caller)).particulars)
      : valuesFromLink(matter, query, isNewApplication);
    let above: Content;
    if (isNewApplication) {
      const earlier = await this.lists.files(caller, { kind: APPLICATION.name, isOwn: true }, EARLIER_FILINGS);
      above = values.size > 0 ? COPIED : startingPoints(matter, earlier);
    }
    this.render(reply, new Form(matter, values, randomUUID()), { above });
  }

  @Route('POST', ':id/:slug', TAKE)
  async take(@Res() reply: FastifyReply): Promise<void> {
    const { request } = reply;
    const posted = (request.body ?? {}) as FormBody;
    const text = (name: string): string => (typeof posted[name] === 'string' ? posted[name] : '');
    const matter = await this.matterOf(request);
    const [step, name] = text('_step').split(':');
    const values = valuesIn(posted);
    let focus = name;
    if (step === 'add') focus = addRow(values, name);
    if (step === 'remove' && name) {
      removeRow(values, name);
      focus = name.replace(/\.\d+$/, '');
    }
    let form = new Form(matter, values, text('_key') || randomUUID());
    const seen = matter.id ? Number(text('_revision')) : undefined;
    const errand = { ...form.request, command: matter.command, key: form.key, revision: seen };
    // What was posted, since the form's own body moves with the file.
    const context = this.clerk.contextOf(request, errand, valuesIn(posted).toString());

    try {
      if (step === 'confirm') {
        const keep = (answer: unknown): string => placeOf(matter, answer as { id?: string }, errand.body);
        const path = (await this.clerk.earlier<string>(context)) ?? (await this.clerk.send(errand, context, keep));
        return void reply.redirect(linkTo(path, { done: 1 })[languageOf(request)], 303);
      }
      if (seen !== matter.revision && matter.id) return await this.renderMoved(reply, form, seen!);
      if (step === 'check' && form.isApplication) return this.render(reply, form, { above: await checkOf(form) });
      if (step === 'offer') form = withOffer(form, name);
      if (['add', 'remove', 'offer', 'edit'].includes(step)) return this.render(reply, form, { focus });
      reply.send(asDeskPage(reply, confirmPage(form, request, await this.rehearse(form, request))));
    } catch (error) {
      if (!(error instanceof Problem)) throw error;
      // A refused form has stored nothing, but one whose key is spent must not keep it.
      const isSpent = error.faults.some(({ pointer }) => pointer === '/Idempotency-Key');
      form = new Form(await this.matterOf(request), values, isSpent ? randomUUID() : form.key);
      if (isSpent) return this.render(reply.status(409), form, { banner: alreadySent(matter) });
      if (matter.id && seen !== form.matter.revision) return this.renderMoved(reply, form, seen!);
      this.render(reply.status(error.status), form, { errors: errorsOf(error, form.nodes, form.body) });
    }
  }

  private matterOf({ params, caller }: FastifyRequest): Promise<Matter> {
    const { collection, id = NEW, slug } = params as { collection: string; id?: string; slug?: string };
    return this.matters.of(actAt(collection, id, slug), id, caller);
  }

  private render(reply: FastifyReply, form: Form, view: FormView): void {
    reply.send(asDeskPage(reply, formPage(form, reply.request, view)));
  }

  private async renderMoved(reply: FastifyReply, form: Form, seen: number): Promise<void> {
    const { act, id, caller } = form.matter;
    const since = isFileAct(act) ? (await this.files.history(act.kind, id, caller)).items.slice(seen) : [];
    this.render(reply.status(409), form, {
      banner: fileHasMoved(form.matter, since),
      isClosed: !isPossible(form.matter),
    });
  }

  /** All of the act but storing it, so that it is refused now if it would be refused then. */
  private async rehearse(form: Form, request: FastifyRequest): Promise<Rehearsal> {
    const { act, siteName, party } = form.matter;
    const { body, query } = form.request;
    if (!isFileAct(act)) {
      const { site, licensee } = parse(act.input, body) as { site?: { name: string }; licensee?: string };
      if (act.query) parse(act.query, query);
      return { events: [], siteName: siteName ?? site?.name, party: party ?? licensee };
    }
    const { events, after } = await act.rehearse({ ...form.request, context: contextOf(request) }, this.services);
    const index = act.kind.spec.index(after);
    const names = index.siteName ? index : await this.matters.namesOf(index.stationId);
    const { screening } = form.isApplication ? dryRunIn(form) : {};
    return { events, siteName: names.siteName, party: party ?? names.party, verdict: screening && verdict(screening) };
  }
}

/** The page to go on to: the file acted on, or the one that the act has opened. */
function placeOf({ act, id }: Matter, answer: { id?: string }, body: unknown): string {
  const fileId = id || answer.id || (parse(act.input, body) as { id?: string }).id;
  return fileId ? filePath(act.collection, fileId) : '/desk';
}

function withOffer({ matter, values, key, nodes }: Form, name: string): Form {
  const offered =
    everyNode(nodes)
      .find((node) => node.name === name)
      ?.refinement.offer?.values() ?? {};
  if (typeof offered.whyNot === 'object') throw invalidAt(`/${name.replaceAll('.', '/')}`, offered.whyNot);
  for (const [field, value] of Object.entries(offered)) values.set(field, value as string);
  return new Form(matter, values, key);
}
