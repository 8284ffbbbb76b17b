import { Controller, Param, Res } from '@nestjs/common';
import { ApiExcludeController } from '@nestjs/swagger';
import type { FastifyReply } from 'fastify';
import { ACTS, Services, type ActCommand } from '../../acts/index.js';
import type { FormBody } from '../../platform/http/form-body.js';
import { Route } from '../../platform/http/route.js';
import { LIMITS } from '../../platform/limits.js';
import { Problem } from '../../platform/problem.js';
import { t } from '../../platform/words.js';
import { noSuchPage, SIGNED_IN, tablePath } from '../addresses.js';
import { bodyOf } from '../forms/body.js';
import { Clerk } from '../forms/clerk.js';
import { requireRole } from '../forms/matter.js';
import { nodesOf } from '../forms/model.js';
import { valuesIn } from '../forms/values.js';
import { asDeskPage, type DeskPage } from '../frame.js';
import { TABULAR } from './previews.js';
import { previewPage, storedPage, uploadPage } from './table-pages.js';

/** The confirmation carries the table as base64, which must still fit in a body. */
const MOST_MIB = Math.floor((0.7 * LIMITS.importBodyBytes) / 2 ** 20);

/** Choose, preview and confirm, for every act that takes a table. */
@ApiExcludeController()
@Controller('desk/tables/:name')
export class TablesController {
  constructor(
    private readonly clerk: Clerk,
    private readonly services: Services,
  ) {}

  @Route('GET', '', { ...SIGNED_IN, summary: 'Choose a table' })
  show(@Param('name') name: string, @Res() reply: FastifyReply): void {
    reply.send(asDeskPage(reply, uploadPage(commandAt(name, reply).act, reply.request)));
  }

  @Route('POST', '', {
    access: ['registrar', 'examiner'],
    isForm: true,
    takesFiles: true,
    summary: 'Preview or store a table',
  })
  async take(@Param('name') name: string, @Res() reply: FastifyReply): Promise<void> {
    const command = commandAt(name, reply);
    let page: DeskPage;
    try {
      page = await this.pageAfter(command, reply);
    } catch (error) {
      if (!(error instanceof Problem)) throw error;
      reply.status(error.status);
      page = uploadPage(command.act, reply.request, error);
    }
    reply.send(asDeskPage(reply, page));
  }

  private async pageAfter(command: ActCommand, { request }: FastifyReply): Promise<DeskPage> {
    const { act } = command;
    const posted = (request.body ?? {}) as FormBody;
    const { table, _table: carried, _key: key } = posted;
    const nodes = act.query ? nodesOf(act.query, valuesIn(posted), () => undefined) : [];
    if (typeof carried === 'string' && typeof key === 'string') {
      const errand = { command, key, id: '', body: Buffer.from(carried, 'base64'), query: bodyOf(nodes).fields };
      const context = this.clerk.contextOf(request, errand, errand.body);
      const countsIn = (answer: unknown): Record<string, number> =>
        Object.fromEntries(Object.entries(answer as object).filter(([, value]) => typeof value === 'number'));
      const earlier = await this.clerk.earlier<Record<string, number>>(context);
      return storedPage(act, earlier ?? (await this.clerk.send(errand, context, countsIn)));
    }
    if (!(table instanceof File) || !table.name)
      throw new Problem(422, t('ファイルを選んでください。', 'Choose a file.'));
    if (table.size > MOST_MIB * 2 ** 20) {
      throw new Problem(
        413,
        t(
          `画面から取り込めるのは ${MOST_MIB} MiB までです。表を分けてください。`,
          `This page takes at most ${MOST_MIB} MiB. Split the table.`,
        ),
      );
    }
    const bytes = Buffer.from(await table.arrayBuffer());
    const preview = await TABULAR.get(act)?.preview(bytes, this.services);
    return previewPage(act, request, { name: table.name, bytes, preview, nodes });
  }
}

function commandAt(name: string, { request }: FastifyReply): ActCommand {
  const command = ACTS.find(({ act }) => act.takesFiles && tablePath(act) === `/desk/tables/${name}`);
  if (!command) throw noSuchPage();
  requireRole(request.caller, command.act);
  return command;
}
