/** The demo's examples say this wherever they need an id that only an earlier answer can give. */
const PLACEHOLDER = 'last-read';

/** The id last shown of each kind of resource. */
const lastIds = new Map();
/** By application: the screening that this console has put on the screen. A grant must name that one. */
const screeningsRead = new Map();
/** The last submission, for as long as its application is not known to be decided. */
let submission;

/** @param {string} url @returns {string[]} the parts of its path after /v1 */
const partsOf = (url) => (/\/v1\/([^?]+)/.exec(url)?.[1] ?? '').split('/').map(decodeURIComponent);

/** @param {{ url: string, ok: boolean, body?: any }} response */
export function remember({ url, ok, body }) {
  const [collection, id, part] = partsOf(url);
  const shown = body?.items?.at(part ? -1 : 0) ?? body;
  if (!ok || !shown?.id || collection === 'events' || part === 'events') return;
  // An act answers with its file, or with something in that file, such as a proposal.
  const kind = part === 'adoption' ? 'licences' : part && shown.id !== id ? part : collection;
  if (!body.items || kind === part || !lastIds.has(kind)) lastIds.set(kind, shown.id);
  if (body.screening) screeningsRead.set(body.id, body.screening.id);
  if (body.licenceId) lastIds.set('licences', body.licenceId).set('stations', body.licenceId);
  if (kind === 'licences' && body.change) lastIds.set('applications', body.change.applicationId);
  if (kind === 'applications' && /^(granted|refused|withdrawn)$/.test(body.status)) submission = undefined;
}

/**
 * Puts ids in place of the placeholder.
 * @param {{ url: string, body?: unknown }} request
 * @returns {string | undefined} what has to be read first, if an id is not known yet
 */
export function fillIn(request) {
  let missing;
  request.url = request.url.replace(new RegExp(`([\\w-]+)/${PLACEHOLDER}`, 'g'), (whole, kind) => {
    if (!lastIds.has(kind)) missing ??= kind;
    return lastIds.has(kind) ? `${kind}/${encodeURIComponent(lastIds.get(kind))}` : whole;
  });
  if (missing || typeof request.body !== 'string') return missing;
  request.body = request.body.replace(new RegExp(`"(\\w+)Id"\\s*:\\s*"${PLACEHOLDER}"`, 'g'), (whole, name) => {
    const isScreening = name === 'screening';
    const id = isScreening ? screeningsRead.get(partsOf(request.url)[1]) : lastIds.get(`${name}s`);
    if (!id) missing ??= isScreening ? name : `${name}s`;
    return id ? `"${name}Id": ${JSON.stringify(id)}` : whole;
  });
  return missing;
}

/**
 * A second press of Execute would file a twin at the same site, which the first would then block.
 * @param {{ url: string, method?: string, headers: Record<string, string>, body?: unknown }} request
 */
export function submitOnce({ url, method, headers, body }) {
  if (method !== 'POST' || !/\/v1\/applications(\?|$)/.test(url) || headers['Idempotency-Key']) return;
  if (submission?.url !== url || submission.body !== body) {
    submission = { url, body, key: `console-${crypto.getRandomValues(new Uint32Array(3)).join('-')}` };
  }
  headers['Idempotency-Key'] = submission.key;
}
