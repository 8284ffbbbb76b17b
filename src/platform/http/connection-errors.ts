import { randomUUID } from 'node:crypto';
import type { Duplex } from 'node:stream';
import { LIMITS } from '../limits.js';
import { Problem } from '../problem.js';
import { t } from '../words.js';
import { SECURITY_HEADERS } from './conventions.js';
import { detailsOf } from './problem.filter.js';

/** Answers what Node's parser refuses before there is a request. Only the socket is at hand, so HTTP is written out. */
export function refuseConnection({ code }: { code?: string }, socket: Duplex): void {
  if (code !== 'ECONNRESET' && socket.writable) {
    const details = detailsOf(problemOf(code), randomUUID());
    const body = JSON.stringify(details);
    const headers = Object.entries({
      ...SECURITY_HEADERS,
      'x-correlation-id': details.correlationId,
      'content-type': 'application/problem+json; charset=utf-8',
      'content-length': Buffer.byteLength(body),
      connection: 'close',
    }).map(([name, value]) => `${name}: ${value}`);
    socket.write([`HTTP/1.1 ${details.status} ${details.title}`, ...headers, '', body].join('\r\n'));
  }
  socket.destroy();
}

function problemOf(code: string | undefined): Problem {
  const { headerBytes, headerSeconds, requestSeconds } = LIMITS;
  if (code === 'HPE_HEADER_OVERFLOW') {
    return new Problem(
      431,
      t(
        `URL とヘッダーは合わせて ${headerBytes / 1024} KiB までです。`,
        `The URL and the headers may be at most ${headerBytes / 1024} KiB together.`,
      ),
    );
  }
  if (code === 'ERR_HTTP_REQUEST_TIMEOUT') {
    return new Problem(
      408,
      t(
        `ヘッダーは${headerSeconds}秒以内に、全体は${requestSeconds}秒以内に送ってください。`,
        `Send the headers within ${headerSeconds} s, and all within ${requestSeconds} s.`,
      ),
    );
  }
  return new Problem(
    400,
    t(
      'HTTP/1.1 として読み取れません。URL の ASCII 以外の文字はパーセントエンコードしてください。',
      'This is not valid HTTP/1.1. Percent-encode whatever in the URL is not ASCII.',
    ),
  );
}
