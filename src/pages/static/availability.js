/* global L */
import { clearFailure, colourOf, phrase, settings, showFailure } from './context.js';
import { request } from './request.js';

const MAPS = '/v1/availability-maps';
const AUTOMATIC_CELLS = 10_000;
const POLL_MS = 300;

/** Paints the cells tile by tile; as so many polygons they would stall the page. */
const CellLayer = L.GridLayer.extend({
  createTile({ x, y, z }) {
    const { grid, features } = this.options.answer;
    const tile = Object.assign(document.createElement('canvas'), { width: 256, height: 256 });
    const pixelAt = (latitude, longitude) =>
      this._map
        .project([latitude, longitude], z)
        .round()
        .subtract([256 * x, 256 * y]);
    const edges = (count, pixelOf) => Array.from({ length: count + 1 }, (_, i) => pixelOf(i / count));
    const lefts = edges(grid.columns, (share) => pixelAt(0, grid.west + share * (grid.east - grid.west)).x);
    const tops = edges(grid.rows, (share) => pixelAt(grid.north - share * (grid.north - grid.south), 0).y);
    const pen = tile.getContext('2d');
    for (let row = 0; row < grid.rows; row++) {
      if (tops[row + 1] <= 0 || tops[row] >= 256) continue;
      for (let column = 0; column < grid.columns; column++) {
        if (lefts[column + 1] <= 0 || lefts[column] >= 256) continue;
        const { channel, ground } = features[row * grid.columns + column].properties;
        pen.fillStyle = colourOf(channel);
        pen.globalAlpha = ground === 'land' ? 0.75 : 0.55;
        pen.fillRect(lefts[column], tops[row], lefts[column + 1] - lefts[column], tops[row + 1] - tops[row]);
      }
    }
    return tile;
  },
});

/** @param {L.Map} map @param {any} application @param {string} cellKm @returns {object} */
function requestFor(map, { site, transmitter, antenna }, cellKm) {
  const view = map.getBounds();
  const { japan } = settings;
  const [south, north] = [Math.max(view.getSouth(), japan.south), Math.min(view.getNorth(), japan.north)];
  const [west, east] = [Math.max(view.getWest(), japan.west), Math.min(view.getEast(), japan.east)];
  if (south >= north || west >= east) throw new Error(phrase('outside'));
  const middle = (south + north) / 2;
  const squareKm = (map.distance([south, west], [north, west]) * map.distance([middle, west], [middle, east])) / 1e6;
  return {
    area: { south, west, north, east },
    cellKm: cellKm || Math.sqrt(squareKm / AUTOMATIC_CELLS),
    antennaHeightM: site.antennaHeightM,
    transmitter,
    antenna,
  };
}

/** @param {any} answer @returns {string} */
function summaryOf({ cells, features }) {
  const count = (test) => features.filter(({ properties }) => test(properties)).length;
  const unknown = count(({ ground }) => ground === 'unknown');
  return [
    phrase('done', { cells, usable: count(({ channel }) => channel !== null) }),
    count(({ ground }) => ground === 'sea') > 0 ? phrase('sea') : '',
    unknown > 0 ? phrase('unknown', { unknown }) : '',
  ].join(' ');
}

/** @param {L.Map} map @param {() => any} application */
export function offerAvailability(map, application) {
  const form = document.querySelector('#availability');
  const [progress, download, alert] = ['progress', 'a', '.error'].map((selector) => form.querySelector(selector));
  let layer;
  let cancelled = false;

  /** @param {any} [answer] a finished map; with none, the last is cleared */
  function show(answer) {
    layer?.remove();
    URL.revokeObjectURL(download.href);
    form.clear.hidden = download.hidden = document.querySelector('[data-channel=none]').hidden = !answer;
    form.state.value = answer ? summaryOf(answer) : '';
    if (!answer) return;
    layer = new CellLayer({ answer, className: 'cells' }).addTo(map);
    download.href = URL.createObjectURL(new Blob([JSON.stringify(answer)], { type: 'application/geo+json' }));
  }

  /** @param {any} answer @returns {Promise<any>} the map, once it has ended */
  async function follow(answer) {
    const path = `${MAPS}/${answer.id}`;
    while (answer.status === 'running') {
      Object.assign(progress, { max: answer.cells, value: answer.cellsDone });
      form.state.value = phrase('progress', answer);
      await new Promise((resolve) => setTimeout(resolve, POLL_MS));
      answer = await (cancelled ? request(`${path}/cancellation`, {}) : request(path));
    }
    return answer;
  }

  /** @param {object} body @returns {Promise<any>} */
  async function compute(body) {
    try {
      return await follow(await request(MAPS, body));
    } catch (error) {
      if (cancelled) return { status: 'cancelled' };
      if (error.status !== 404) throw error;
      // Another instance of a cluster has answered. One request that waits cannot go astray.
      progress.removeAttribute('value');
      const answer = await follow(await request(MAPS, body, { prefer: 'wait=60' }));
      return cancelled ? { status: 'cancelled' } : answer;
    }
  }

  /** @param {boolean} isBusy */
  function setBusy(isBusy) {
    cancelled = false;
    progress.value = 0;
    progress.hidden = form.cancel.hidden = !isBusy;
    form.start.hidden = isBusy;
  }

  form.addEventListener('submit', async (event) => {
    event.preventDefault();
    if (form.start.hidden) return;
    clearFailure(alert);
    show();
    setBusy(true);
    try {
      const answer = await compute(requestFor(map, application(), form.cellKm.value.trim()));
      if (answer.status === 'failed') throw new Error(answer.detail);
      if (answer.status === 'done') show(answer);
      else form.state.value = phrase('cancelled');
    } catch (error) {
      show();
      showFailure(error, alert);
    }
    setBusy(false);
  });
  form.cancel.addEventListener('click', () => (cancelled = true));
  form.clear.addEventListener('click', () => show());
}
