/* global L */
import { colourOf, phrase, settings, showFailure } from './context.js';
import { request } from './request.js';

const legend = document.querySelector('#legend');

/** With more stations than this in view, their names would only hide the map. */
const MOST_NAMED = 60;
/** With more than this, marks shrink and not even towns are named. */
const CROWDED = 300;

/** The corners of each class's mark, in radii. A general-purpose station is a circle. */
const CORNERS = {
  high_performance: [
    [0, -1.45],
    [1.35, 0.95],
    [-1.35, 0.95],
  ],
  other: [
    [-0.9, -0.9],
    [0.9, -0.9],
    [0.9, 0.9],
    [-0.9, 0.9],
  ],
};

/** Marks are drawn on one canvas, since 10,000 elements would stall the page. Leaflet's canvas knows only circles. */
const Mark = L.CircleMarker.extend({
  _updatePath() {
    const { _renderer: renderer, _point: point, _radius: radius } = this;
    const corners = CORNERS[this.options.kind];
    if (!corners) return renderer._updateCircle(this);
    if (!renderer._drawing || this._empty()) return;
    renderer._ctx.beginPath();
    for (const [x, y] of corners) renderer._ctx.lineTo(point.x + x * radius, point.y + y * radius);
    renderer._ctx.closePath();
    renderer._fillStroke(renderer._ctx, this);
  },
});

/** @param {L.Map} map */
export async function showStations(map) {
  for (const swatch of legend.querySelectorAll('[data-channel]')) {
    const { channel } = swatch.dataset;
    swatch.style.borderTopColor = colourOf(channel === 'none' ? null : Number(channel));
  }
  const renderer = L.canvas({ tolerance: 3 });
  const style = { renderer, color: '#1b2430', weight: 0.8, fillOpacity: 1, bubblingMouseEvents: false };
  const marks = (await request('/map/stations'))
    .map(
      ([id, name, kind, channel, ...position]) =>
        new Mark(position, { ...style, id, name, kind, channel, fillColor: colourOf(channel) }),
    )
    // The radars that everyone must protect go on top.
    .sort((a, b) => (a.options.kind === 'high_performance') - (b.options.kind === 'high_performance'));
  const layer = L.featureGroup().addTo(map);
  const labels = L.layerGroup().addTo(map);
  layer.on('click', ({ propagatedFrom: mark }) => openPopup(map, mark).catch(showFailure));

  function fitToView() {
    const bounds = map.getBounds();
    const inView = layer.getLayers().filter((mark) => bounds.contains(mark.getLatLng()));
    const radius = inView.length > 2000 ? 2.5 : inView.length > CROWDED ? 4 : 6;
    for (const mark of marks) if (mark.getRadius() !== radius) mark.setRadius(radius);
    const named = inView.length > MOST_NAMED || map.getZoom() < 7 ? [] : inView;
    labels.clearLayers();
    if (inView.length <= CROWDED) placeLabels(map, labels, named);
  }

  function filter() {
    const wanted = legend.channel.value;
    const shown = marks.filter(
      ({ options }) => legend[options.kind].checked && (!wanted || options.channel === Number(wanted)),
    );
    layer.clearLayers();
    for (const mark of shown) layer.addLayer(mark);
    legend.count.value = phrase('shown', { shown: shown.length, total: marks.length });
    fitToView();
  }

  legend.addEventListener('change', filter);
  map.on('moveend', fitToView);
  filter();
}

/** @param {L.Map} map @param {L.CircleMarker} mark */
async function openPopup(map, mark) {
  const content = await request(`/map/stations/${encodeURIComponent(mark.options.id)}`);
  map.openPopup(content, mark.getLatLng(), { minWidth: 200 });
}

/**
 * Names the stations and then the towns, leaving out any name that would cover a mark or another name.
 * @param {L.Map} map
 * @param {L.LayerGroup} labels
 * @param {L.CircleMarker[]} marks
 */
function placeLabels(map, labels, marks) {
  const boxAt = (position, left, right) => {
    const { x, y } = map.latLngToLayerPoint(position);
    return L.bounds([x + left, y - 7], [x + right, y + 7]);
  };
  const taken = marks.map((mark) => boxAt(mark.getLatLng(), -8, 8));
  const wanted = [
    ...marks.map((mark) => [mark.getLatLng(), mark.options.name, 'station', 10]),
    ...settings.towns.map(({ name, latitude, longitude }) => [[latitude, longitude], name, 'town', -3]),
  ];
  for (const [position, name, kind, left] of wanted) {
    // A Japanese character is about twice as wide as a Latin one.
    const box = boxAt(position, left, left + 14 + 6.5 * Math.min(name.replace(/[^ -~]/g, '..').length, 26));
    if (taken.some((other) => other.overlaps(box))) continue;
    taken.push(box);
    const text = Object.assign(document.createElement('span'), { textContent: name });
    const icon = L.divIcon({ html: text, className: `label ${kind}`, iconSize: [0, 0] });
    labels.addLayer(L.marker(position, { icon, interactive: false, keyboard: false }));
  }
}
