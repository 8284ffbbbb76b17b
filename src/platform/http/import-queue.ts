import { Mutex } from 'async-mutex';
import type { FastifyInstance, FastifyRequest } from 'fastify';
import { LIMITS } from '../limits.js';
import { Problem } from '../problem.js';
import { t } from '../words.js';
import type { RouteSettings } from './route.js';

/**
 * An import takes many times its size in memory, so one is read at a time. The others wait with their bodies unread,
 * which costs nothing here.
 */
export function queueImports(server: FastifyInstance): void {
  const turn = new Mutex();
  const releases = new WeakMap<FastifyRequest, () => void>();
  let inLine = 0;

  async function awaitTurn(request: FastifyRequest): Promise<void> {
    if (isSmallJson(request)) return;
    if (inLine >= LIMITS.importsInLine) {
      throw new Problem(
        429,
        t(
          `既に${LIMITS.importsInLine}件の取込みが順番を待っています。しばらくしてから送り直してください。`,
          `${LIMITS.importsInLine} imports are in line already. Send this one again later.`,
        ),
      );
    }
    inLine++;
    releases.set(request, await turn.acquire());
    // The body of a sender that has left would never end, and the turn would never pass on.
    if (request.raw.destroyed)
      throw new Problem(400, t('順番が来る前に送信が中断されました。', 'The sender left before its turn.'));
  }

  // On the answer and not on the socket's close: the work goes on after a sender has left.
  async function passTurn(request: FastifyRequest): Promise<void> {
    releases.get(request)?.();
    if (releases.delete(request)) inLine--;
  }

  server.addHook('onRoute', (route) => {
    if (!(route.config as RouteSettings)?.takesFiles) return;
    route.preParsing = awaitTurn;
    route.onSend = passTurn;
  });
}

/** A small file does not count as small: it may be a workbook that unpacks to a hundred times its size. */
function isSmallJson({ headers }: FastifyRequest): boolean {
  const isJson = /^application\/json\s*(;|$)/i.test(headers['content-type'] ?? '');
  return isJson && Number(headers['content-length']) <= LIMITS.jsonBodyBytes;
}
