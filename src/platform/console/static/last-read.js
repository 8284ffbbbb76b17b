/** The demo's examples say this wherever they need an id that only an earlier answer can give. */
const PLACEHOLDER = 'last-read';

/** The id last shown of each kind of resource. */
const lastIds = new Map();
/** By application: the screening that this console has put on the screen. A grant must name that one. */
const screeningsRead = new Map();
/** The last submission, for as long as its application is not known to be decided. */
let submission;

/** @param {string} url @returns {string | undefined} */
const kindOf = (url) => /\/v1\/([\w-]+)/.exec(url)?.[1];

/** @param {{ url: string, ok: boolean, body?: any }} response */
export function remember({ url, ok, body }) {
  const shown = body?.items?.[0] ?? body;
  if (!ok || !shown?.id || /\/events\b/.test(url)) return;
  const kind = kindOf(url);
  if (!body.items || !lastIds.has(kind)) lastIds.set(kind, shown.id);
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
  const kind = kindOf(request.url);
  if (request.url.includes(`/${PLACEHOLDER}`)) {
    if (!lastIds.has(kind)) return kind;
    request.url = request.url.replace(`/${PLACEHOLDER}`, `/${encodeURIComponent(lastIds.get(kind))}`);
  }
  if (typeof request.body !== 'string' || !request.body.includes(`"${PLACEHOLDER}"`)) return undefined;
  const applicationId = /\/applications\/([\w-]+)/.exec(request.url)?.[1];
  const id = applicationId ? screeningsRead.get(applicationId) : lastIds.get('stations');
  if (!id) return applicationId ? 'screening' : 'stations';
  request.body = request.body.replace(`"${PLACEHOLDER}"`, () => JSON.stringify(id));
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
