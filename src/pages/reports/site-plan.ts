import { geoAzimuthalEquidistant, geoPath } from 'd3-geo';
import type { MultiPolygon } from 'geojson';
import { EARTH_RADIUS_KM } from '../../radio/geodesy.js';
import { STATION_CLASSES, type Site, type Station, type StationClass } from '../../rules/station.js';
import { fixed, signed } from '../format.js';
import { html, svg, t, type Content, type Html } from '../html.js';
import { CLASSES } from '../words.js';
import { stationTitle, toneOf } from './links.js';
import { at, ticksOver } from './scale.js';
import type { Scene } from './scene.js';

type Point = [x: number, y: number];

const SIDE = 400;
const MIDDLE = SIDE / 2;
const TAG_RADIUS = 7.5;

const SHAPES: Record<StationClass, string> = {
  high_performance: 'm0 -5.5l5.5 9.5h-11z',
  general_purpose: 'm-4 0a4 4 0 1 0 8 0a4 4 0 1 0 -8 0z',
  other: 'm-3.5 -3.5h7v7h-7z',
};
const TONES = {
  over: t('許容値を超える', 'Over the limit'),
  waived: t('超えるが調整済み', 'Over, but coordinated'),
  within: t('許容値以内', 'Within the limit'),
};
const STAR = 'm0 -8l2.1 5.4 5.8 .3 -4.5 3.7 1.5 5.6 -4.9 -3.2 -4.9 3.2 1.5 -5.6 -4.5 -3.7 5.8 -.3z';

const mark = (shape: string, tone: string, [x, y]: Point): Html =>
  svg`<path class="mark ${tone}" d="M${x} ${y}${shape}"/>`;

/** The site among its neighbours. Distance and bearing from the site are true; north is up. */
export function sitePlan(site: Site, scene: Scene, land: MultiPolygon): Html {
  const { counterparts, bystanders, planRadiusKm, ruleBook } = scene;
  const perKm = MIDDLE / planRadiusKm;
  const projection = geoAzimuthalEquidistant()
    .rotate([-site.longitude, -site.latitude])
    .scale(perKm * EARTH_RADIUS_KM)
    .translate([MIDDLE, MIDDLE])
    .clipExtent([
      [-2, -2],
      [SIDE + 2, SIDE + 2],
    ]);
  const pointOf = ({ site }: Station): Point => projection([site.longitude, site.latitude])!.map(at) as Point;
  const points = counterparts.map(({ station }) => pointOf(station));
  const tags = tagsFor(points);
  const { rangeKm } = ruleBook.observation;
  const scaleKm = ticksOver(0, planRadiusKm, 4)[1];
  const others = bystanders.filter((station) => pointOf(station).every((value) => value > 0 && value < SIDE));

  const drawing = svg`<svg class="plan" viewBox="0 0 ${SIDE} ${SIDE}" role="img" aria-label="${t('位置図', 'Site plan')}">
    <rect class="sea" width="${SIDE}" height="${SIDE}"/><path class="land" d="${geoPath(projection).digits(1)(land)}"/>
    <circle class="range" cx="${MIDDLE}" cy="${MIDDLE}" r="${at(rangeKm * perKm)}"/>
    ${others.map((station) => mark(SHAPES[station.class], 'bystander', pointOf(station)))}
    ${counterparts.map(({ links }, i) => svg`<path class="ray ${toneOf(links[0])}" d="M${MIDDLE} ${MIDDLE}L${points[i].join(' ')}"/>`)}
    ${tags.map((tag, i) => svg`<path class="leader" d="M${tag.join(' ')}L${points[i].join(' ')}"/>`)}
    ${mark(STAR, 'own', [MIDDLE, MIDDLE])}
    ${counterparts.map(({ station, links }, i) => mark(SHAPES[station.class], toneOf(links[0]), points[i]))}
    ${tags.map(
      (
        [x, y],
        i,
      ) => svg`<circle class="mark ${toneOf(counterparts[i].links[0])}" cx="${x}" cy="${y}" r="${TAG_RADIUS}"/>
        <text class="middle tag" x="${x}" y="${y + 3.5}">${i + 1}</text>`,
    )}
    <path class="axis" d="M12 ${SIDE - 16}v4h${at(scaleKm * perKm)}v-4M${SIDE - 16} 42v-20l-4 7"/>
    <text x="16" y="${SIDE - 17}">${scaleKm} km</text><text class="middle" x="${SIDE - 16}" y="17">N</text></svg>`;

  const key = (symbol: Content, text: Content): Html =>
    html`<li>${svg`<svg viewBox="-9 -9 18 18">${symbol}</svg>`}${text}</li>`;
  const tones = Object.entries(TONES).filter(([tone]) => counterparts.some(({ links }) => toneOf(links[0]) === tone));
  const present = new Set([...others, ...counterparts.map(({ station }) => station)].map((station) => station.class));
  return html`<figure class="site">
    ${drawing}
    <figcaption>
      <ol>
        ${counterparts.map(
          ({ station, links: [worst] }, i) =>
            html`<li>
              ${stationTitle(station.site.name, worst, i)}
              <small>${fixed(worst.distanceKm, 1)} km, ${signed(worst.marginDb, 1)} dB</small>
            </li>`,
        )}
      </ol>
      <ul>
        ${key(mark(STAR, 'own', [0, 0]), t('申請局', 'The applicant'))}
        ${key(svg`<circle class="range" r="7"/>`, t(`観測範囲（半径 ${rangeKm} km）`, `Its ${rangeKm} km range`))}
        ${STATION_CLASSES.map((each) => present.has(each) && key(mark(SHAPES[each], 'bystander', [0, 0]), CLASSES[each]))}
        ${tones.map(([tone, text]) => key(svg`<path class="ray ${tone}" d="M-9 0h18"/>`, text))}
      </ul>
      <p class="hint">${t('海岸線：', 'Coastline: ')}Natural Earth</p>
    </figcaption>
  </figure>`;
}

/** For each point, the nearest free place for its number, looking away from the site first. */
function tagsFor(points: readonly Point[]): Point[] {
  const tags: Point[] = [];
  const isFree = ([x, y]: Point): boolean =>
    [x, y].every((value) => value > TAG_RADIUS && value < SIDE - TAG_RADIUS) &&
    [[MIDDLE, MIDDLE], ...points, ...tags].every(([a, b]) => Math.hypot(x - a, y - b) > 2 * TAG_RADIUS);
  for (const [x, y] of points) {
    const outward = Math.atan2(y - MIDDLE, x - MIDDLE);
    const places = [16, 32, 48].flatMap((reach) =>
      [0, 1, -1, 2, -2, 3, -3, 4].map((eighths): Point => {
        const angle = outward + (eighths * Math.PI) / 4;
        return [at(x + reach * Math.cos(angle)), at(y + reach * Math.sin(angle))];
      }),
    );
    tags.push(places.find(isFree) ?? places[0]);
  }
  return tags;
}
