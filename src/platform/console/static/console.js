/* global SwaggerUIBundle */

/** The examples say this wherever they need an id that only an earlier answer can give. */
const PLACEHOLDER = 'last-read';

/** The id last shown of each kind of resource. */
const lastIds = new Map();
/** By application: the screening that this console has put on the screen. A grant must name that one. */
const screeningsRead = new Map();

/** @param {string} url @returns {string | undefined} */
const kindOf = (url) => /\/v1\/([\w-]+)/.exec(url)?.[1];

/** @param {{ url: string, ok: boolean, body?: any }} response */
function remember(response) {
  const { url, ok, body } = response;
  const shown = body?.items?.[0] ?? body;
  if (!ok || !shown?.id || /\/events\b/.test(url)) return response;
  const kind = kindOf(url);
  if (!body.items || !lastIds.has(kind)) lastIds.set(kind, shown.id);
  if (body.screening) screeningsRead.set(body.id, body.screening.id);
  if (body.licenceId) lastIds.set('licences', body.licenceId).set('stations', body.licenceId);
  if (kind === 'licences' && body.change) lastIds.set('applications', body.change.applicationId);
  return response;
}

/** @param {{ url: string, body?: unknown }} request */
function fillIn(request) {
  const id = lastIds.get(kindOf(request.url));
  if (id) request.url = request.url.replace(`/${PLACEHOLDER}`, `/${encodeURIComponent(id)}`);
  const applicationId = /\/applications\/([\w-]+)/.exec(request.url)?.[1];
  const inBody = applicationId ? screeningsRead.get(applicationId) : lastIds.get('stations');
  if (inBody && typeof request.body === 'string') request.body = request.body.replace(PLACEHOLDER, inBody);
  return request;
}

SwaggerUIBundle({
  url: '/openapi.json',
  dom_id: '#console',
  validatorUrl: null,
  tryItOutEnabled: true,
  defaultModelsExpandDepth: 0,
  requestInterceptor: fillIn,
  responseInterceptor: remember,
});
