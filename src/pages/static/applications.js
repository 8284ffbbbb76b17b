/* global L */
import { showFailure } from './context.js';
import { request } from './request.js';

/** @param {L.Map} map */
export function listApplications(map) {
  const list = document.querySelector('#applications');
  const filter = document.querySelector('#status');

  /** @param {string} [cursor] */
  async function load(cursor) {
    const status = filter.value;
    const query = new URLSearchParams({ limit: 50, ...(status && { status }), ...(cursor && { cursor }) });
    const items = await request(`/map/applications?${query}`);
    if (status !== filter.value) return;
    if (!cursor) list.replaceChildren();
    list.insertAdjacentHTML('beforeend', items);
  }

  /** @param {string} id */
  async function locate(id) {
    const { name, latitude, longitude } = (await request(`/v1/applications/${id}`)).particulars.site;
    map.setView([latitude, longitude], Math.max(map.getZoom(), 9), { animate: false });
    map.openPopup(
      L.popup([latitude, longitude]).setContent(Object.assign(document.createElement('b'), { textContent: name })),
    );
  }

  list.addEventListener('click', ({ target }) => {
    const { locate: id, cursor } = target.dataset;
    if (id) locate(id).catch(showFailure);
    if (!cursor) return;
    target.closest('li').remove();
    load(cursor).catch(showFailure);
  });
  filter.addEventListener('change', () => load().catch(showFailure));
  load().catch(showFailure);
}
