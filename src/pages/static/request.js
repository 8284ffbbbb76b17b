/** The path prefix under which the service is reached, read from this file's own address. */
const PREFIX = new URL('..', import.meta.url).pathname.slice(0, -1);

/**
 * A POST when there is a body, else a GET. A refusal is thrown, with the problem's `status` and `errors`.
 * @param {string} path local, such as `/map`
 * @param {unknown} [body] @param {Record<string, string>} [headers]
 * @returns {Promise<any>} parsed JSON, or else text
 */
export async function request(path, body, headers = {}) {
  const response = await fetch(PREFIX + path, {
    method: body ? 'POST' : 'GET',
    headers: { 'accept-language': document.documentElement.lang, 'content-type': 'application/json', ...headers },
    body: JSON.stringify(body),
  });
  const answer = await (response.headers.get('content-type')?.includes('json') ? response.json() : response.text());
  if (response.ok) return answer;
  throw Object.assign(new Error(answer.detail ?? response.statusText), {
    status: response.status,
    errors: answer.errors,
  });
}
