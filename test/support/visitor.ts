/** As much of a browser as a sign-in needs: cookies, redirects and forms. Like a browser's, its cookies ignore ports. */
export function newVisitor() {
  const cookies = new Map<string, string>();

  /** One request. With `form` it is a POST. */
  async function send(url, form?, headers = {}) {
    const response = await fetch(url, {
      method: form ? 'POST' : 'GET',
      redirect: 'manual',
      headers: { cookie: [...cookies].map((pair) => pair.join('=')).join('; '), 'accept-language': 'en', ...headers },
      body: form instanceof FormData || typeof form !== 'object' ? form : new URLSearchParams(form),
    });
    for (const line of response.headers.getSetCookie()) {
      const [, name, value] = /^([^=]+)=([^;]*)/.exec(line);
      if (value) cookies.set(name, value);
      else cookies.delete(name);
    }
    const location = response.headers.get('location');
    const next = location && new URL(location, url).href;
    return { url, next, status: response.status, headers: response.headers, text: await response.text() };
  }

  /** Follows redirects, but not one to an address that holds `stopAt`. */
  async function follow(url, form?, stopAt?) {
    let answer = await send(url, form);
    while (answer.next && !(stopAt && answer.next.includes(stopAt))) answer = await send(answer.next);
    return answer;
  }

  return {
    cookies,
    send,
    follow,
    /** Signs in at the stand-in provider, and gives the address to which that sends the browser back. */
    async wayBack(serviceUrl, next = '/map', form: any = { login: 'invented-examiner' }) {
      const page = await follow(`${serviceUrl}/sign-in/provider?next=${encodeURIComponent(next)}`);
      return (await follow(page.url, form, '/docs/signed-in')).next;
    },
    formToken: async (serviceUrl) => JSON.parse((await send(`${serviceUrl}/docs/session.json`)).text).session.formToken,
  };
}
