import { loadLocalKey, signLocalToken } from '../../src/platform/auth/local-key.js';
import { EXAMPLE_PARTICULARS } from '../../src/rules/example.js';

export { eventually } from './eventually.js';

export const tokenFor = (keyFile, roles, subject) => signLocalToken(loadLocalKey(keyFile), { subject, roles }, 3600);

/** Calls the service over HTTP. `url` may be a function, for a service that moves when it restarts. */
export function clientOf(url, token?) {
  async function send(method, path, body?, headers = {}) {
    const isRaw = typeof body === 'string' || body instanceof Uint8Array;
    const response = await fetch((typeof url === 'function' ? url() : url) + path, {
      method,
      headers: {
        ...(token && { authorization: `Bearer ${await token}` }),
        ...(body !== undefined && { 'content-type': 'application/json' }),
        ...headers,
      },
      body: isRaw ? body : JSON.stringify(body),
    });
    const bytes = Buffer.from(await response.arrayBuffer());
    const isJson = /json/.test(response.headers.get('content-type') ?? '') && bytes.length > 0;
    const text = bytes.toString();
    return { status: response.status, headers: response.headers, bytes, body: isJson ? JSON.parse(text) : text };
  }

  async function ok(answer) {
    const { status, body } = await answer;
    if (status >= 300) throw new Error(`Answered ${status}: ${JSON.stringify(body)}`);
    return body;
  }

  const client = {
    send,
    get: (path, headers?) => send('GET', path, undefined, headers),
    post: (path, body, headers?) => send('POST', path, body, headers),
    /** The body of a GET that must succeed. */
    read: (path) => ok(client.get(path)),
    /** The body of a POST that must succeed. */
    act: (path, body: any = { reason: '試験' }) => ok(client.post(path, body)),
    /** Every item of a paged list. */
    async all(path) {
      const items = [];
      for (let cursor = ''; cursor !== null;) {
        const page = await client.read(
          `${path}${path.includes('?') ? '&' : '?'}limit=1000${cursor && `&cursor=${cursor}`}`,
        );
        items.push(...page.items);
        cursor = page.nextCursor;
      }
      return items;
    },
    screened: (id) => ok(client.get(`/v1/applications/${id}`, { prefer: 'wait=50' })),
    /** Submits, and gives the application once it is screened. */
    submit: async (body = application()) => client.screened((await client.act('/v1/applications', body)).id),
    /** Grants with an accepting finding on all that needs one. */
    grant: (screened, designations = {}) =>
      client.act(`/v1/applications/${screened.id}/grant`, { ...grantOf(screened), ...designations }),
    /** Takes a new station through to its licence. */
    async license(body = application(), notice = {}) {
      const { id } = await client.grant(await client.submit(body));
      await client.act(`/v1/licences/${id}/completion`, { reason: '落成', ...notice });
      return client.act(`/v1/licences/${id}/inspections`, { passed: true, reason: '合格' });
    },
  };
  return client;
}

export const grantOf = ({ screening }) => ({
  screeningId: screening.id,
  findings: screening.criteria
    .filter(({ outcome }) => outcome === 'needs_review')
    .map(({ id }) => ({ criterion: id, accepted: true, reason: '確認した' })),
});

/** `base` with the keys of `set` replaced; a dotted key is a path. */
export function withChanges(base, set = {}) {
  const copy = structuredClone(base);
  for (const [path, value] of Object.entries(set)) {
    const keys = path.split('.');
    keys.slice(0, -1).reduce((part, key) => part[key], copy)[keys.at(-1)] = value;
  }
  return copy;
}

/** The invented example application, changed as `withChanges` does. */
export const application = (set = {}) => withChanges(EXAMPLE_PARTICULARS, set);

/** The example moved north. A step is 1.1 km: too near to share a channel, far enough for the next one. */
export const neighbour = (steps, set = {}) =>
  application({ 'site.latitude': Number((EXAMPLE_PARTICULARS.site.latitude + steps / 100).toFixed(6)), ...set });

/** As the ordinance's table gives them. */
export const BOTH_NOTES = [
  {
    code: '注1',
    text: 'この周波数の使用は、9.7GHz 帯を使用する高性能型気象レーダーの運用に妨害を与えない場合に限る。',
  },
  { code: '注2', text: 'この周波数の使用は、CS 放送受信設備に妨害を与えない場合に限る。' },
];

export const pointersOf = ({ body }) => body.errors.map(({ pointer }) => pointer).sort();
