import { connect } from 'node:net';

/** Writes `text` to the service as it is, which `fetch` would not. `answer` comes when the service closes. */
export function sendRaw(url, text) {
  const { hostname, port } = new URL(url);
  const socket = connect(Number(port), hostname).setEncoding('utf8');
  socket.write(text);
  let received = '';
  socket.on('data', (chunk) => (received += chunk)).on('error', () => {});
  const answer = new Promise((resolve) => socket.on('close', resolve)).then(() => {
    const [head, body = ''] = received.split('\r\n\r\n');
    const [first, ...lines] = head.split('\r\n');
    const headers = new Headers(lines.map((line) => /^(.+?): (.*)$/.exec(line).slice(1) as [string, string]));
    return { status: Number(first.split(' ')[1]), headers, body: body.startsWith('{') ? JSON.parse(body) : body };
  });
  return { socket, answer };
}
