import { LIMITS } from '../limits.js';
import { Problem } from '../problem.js';
import { t } from '../words.js';

/** A posted form. A name that is sent more than once has a list. Only a route that takes files gets a `File`. */
export type FormBody = Record<string, string | File | (string | File)[] | undefined>;

export const URLENCODED = 'application/x-www-form-urlencoded';
export const MULTIPART = 'multipart/form-data';

export function readUrlencoded(bytes: Buffer): FormBody {
  checkFieldCount(bytes, '&', 1);
  try {
    const text = new TextDecoder('utf-8', { fatal: true }).decode(bytes);
    // Throws for escapes that are not UTF-8, where URLSearchParams would garble the text in silence.
    decodeURIComponent(text);
    return bodyOf(new URLSearchParams(text));
  } catch {
    throw unreadable();
  }
}

export async function readMultipart(bytes: Buffer, contentType: string): Promise<FormBody> {
  const boundary = /;\s*boundary="?([^";]+)/i.exec(contentType)?.[1];
  if (!boundary) throw unreadable();
  checkFieldCount(bytes, `--${boundary}`, -1);
  try {
    return bodyOf(await new Response(new Uint8Array(bytes), { headers: { 'content-type': contentType } }).formData());
  } catch {
    throw unreadable();
  }
}

function bodyOf(entries: Iterable<[string, string | File]>): FormBody {
  const body = Object.create(null) as FormBody;
  for (const [name, sent] of entries) {
    // A browser sends each line break as CRLF, whatever was typed.
    const value = typeof sent === 'string' ? sent.replaceAll('\r\n', '\n') : sent;
    const before = body[name];
    body[name] = before === undefined ? value : [before, value].flat();
  }
  return { ...body };
}

/** Before parsing, since megabytes of tiny fields would take far more memory. */
function checkFieldCount(bytes: Buffer, separator: string, fieldsBeyondSeparators: number): void {
  const most = LIMITS.objectFields;
  let fields = fieldsBeyondSeparators;
  for (let at = bytes.indexOf(separator); at >= 0; at = bytes.indexOf(separator, at + 1)) {
    if (++fields > most)
      throw new Problem(413, t(`入力欄は${most}個までです。`, `A form may have ${most} fields at most.`));
  }
}

function unreadable(): Problem {
  return new Problem(400, t('フォームの内容を読み取れません。', 'The form cannot be read. Send it whole, in UTF-8.'));
}
