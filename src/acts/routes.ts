import { Controller, Inject, Req, Res, type Type } from '@nestjs/common';
import { CommandBus } from '@nestjs/cqrs';
import { ApiParam, ApiQuery, ApiResponse, ApiTags } from '@nestjs/swagger';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { contextOf } from '../platform/http/request.js';
import { Route } from '../platform/http/route.js';
import { fieldsOf } from '../platform/input/fields.js';
import { routeOf, type Act, type ActCommand } from './act.js';

/** One controller, with a route for each act. */
export function controllerFor(commands: readonly ActCommand[]): Type {
  @Controller()
  class ActsController {
    constructor(@Inject(CommandBus) readonly bus: CommandBus) {}
  }

  const { prototype } = ActsController;
  for (const Command of commands) {
    const { act } = Command;
    const name = act.name.replace(/^./, (first) => first.toLowerCase());
    async function route(this: ActsController, request: FastifyRequest, reply: FastifyReply): Promise<unknown> {
      const { id = '', ...params } = request.params as { id?: string };
      const { body, headers } = request;
      const query = { ...(request.query as object), ...params };
      const sent = { id, body, query, contentType: headers['content-type'], context: contextOf(request) };
      const answer = await this.bus.execute(new Command(sent));
      if (act.statusOf) reply.status(act.statusOf(answer));
      else if ((act.status ?? 200) > 200) {
        const own = `/v1/${act.collection}/${id || (answer as { id: string }).id}`;
        reply.header('location', act.locationOf?.(answer) ?? own);
      }
      return answer;
    }
    const descriptor = { value: Object.defineProperty(route, 'name', { value: name }), writable: true };
    Object.defineProperty(prototype, name, descriptor);
    Req()(prototype, name, 0);
    Res({ passthrough: true })(prototype, name, 1);
    for (const decorate of decoratorsOf(act)) decorate(prototype, name, descriptor);
  }
  return ActsController;
}

function decoratorsOf(act: Act): MethodDecorator[] {
  const { by, title, article, consequence, notes, status, returns, input, example, takesFiles } = act;
  const path = routeOf(act);
  const params = [...path.matchAll(/:(\w+)/g)].map(([, name]) => name);
  const query = [...(act.query ? fieldsOf(act.query) : [])].filter(([name]) => !params.includes(name));
  const summary = `${title.en} (${[title.ja, article].filter(Boolean).join(', ')})`;
  const description = [consequence.en, notes].filter(Boolean).join('\n\n');
  const schema = { $ref: `#/components/schemas/${returns}` };
  return [
    Route(act.method ?? 'POST', path, {
      access: by,
      summary,
      description,
      status,
      returns,
      body: input,
      example,
      takesFiles,
    }),
    ApiTags(act.tag!),
    ...params.map((name) => ApiParam({ name, type: String })),
    ...query.map(([name, { required, schema, label, hint }]) =>
      ApiQuery({ name, required, schema, description: [label?.en, hint?.en].filter(Boolean).join('. ') }),
    ),
    ...(act.statusOf ? [ApiResponse({ status: 200, description: 'Nothing was new', schema })] : []),
  ];
}
