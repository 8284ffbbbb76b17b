import { routeOf } from '../../src/acts/index.js';

/** Sends a drawn step by its act's route. */
export async function sendStep(client, { Command: { act }, id, body, query, key }) {
  const left = { ...query };
  const path = routeOf(act).replace(/:(\w+)/g, (_, name) => {
    const value = name === 'id' ? id : left[name];
    delete left[name];
    return encodeURIComponent(value);
  });
  const headers = { 'idempotency-key': key, ...(act.isUpload && { 'content-type': 'text/plain' }) };
  const answer = await client.send(act.method ?? 'POST', `${path}?${new URLSearchParams(left)}`, body, headers);
  return { status: answer.status, detail: answer.status < 300 ? '' : JSON.stringify(answer.body) };
}
