import type { Section, SectionPoint } from '../../radio/section.js';
import { fixed } from '../format.js';
import { html, joined, svg, t, type Content, type Html } from '../html.js';
import { stationTitle, TERRAIN_KNOWN, toneOf } from './links.js';
import { hint, notice } from './parts.js';
import { linear, ticksOver } from './scale.js';
import type { Counterpart } from './scene.js';

const [WIDTH, HEIGHT, LEFT, RIGHT, TOP, BOTTOM] = [335, 150, 34, 325, 16, 130];

export function profiles(counterparts: readonly Counterpart[]): Content {
  if (counterparts.length === 0) return null;
  if (counterparts.some(({ section }) => !section)) {
    return notice(
      t(
        '現在読み込まれている地形データは審査に用いたものと異なるため、地形断面図は表示しない。干渉計算の数値は、審査時に記録したものである。',
        'The terrain now loaded is not that of the screening, so no profile is drawn. The figures of the links are those that the screening recorded.',
      ),
    );
  }
  return html`<div class="profiles">${counterparts.map(profile)}</div>
    ${hint(
      t(
        '左端が申請局、右端が相手局。直線は空中線間の電波の通路、その周りの帯は第1フレネルゾーンである。地形は、地球の丸み（水色）の上に重ねて描いた。',
        'The applicant is on the left. The straight line is the ray, and the band around it the first Fresnel zone. The ground is drawn on top of the bulge of the earth (blue).',
      ),
    )}`;
}

function profile({ station, links: [worst], section }: Counterpart, index: number): Html {
  const details = [
    section!.lineOfSight ? t('見通し内', 'in sight') : t('見通し外', 'out of sight'),
    [t('遮蔽損失 ', 'shielding '), `${fixed(worst.shieldingLossDb, 1)} dB`],
    TERRAIN_KNOWN[worst.terrain],
  ];
  return html`<figure>
    <figcaption>
      ${stationTitle(station.site.name, worst, index)} <small>${joined(details.filter(Boolean), ' · ')}</small>
    </figcaption>
    ${drawing(section!, toneOf(worst))}
  </figure>`;
}

function drawing({ points, distanceKm, terrain }: Section, tone: string): Html {
  const surfaceM = ({ groundM, bulgeM }: SectionPoint): number => Math.max(0, groundM) + bulgeM;
  const topM = 1.08 * Math.max(10, ...points.map((point) => Math.max(surfaceM(point), point.rayM + point.fresnelM)));
  // Two antennas at one point still get an axis.
  const lengthKm = Math.max(distanceKm, 0.01);
  const x = linear([0, lengthKm], [LEFT + 3, RIGHT]);
  const y = linear([0, topM], [BOTTOM, TOP]);
  const trace = (heightM: (point: SectionPoint) => number, along = points): string =>
    along.map((point) => `${x(point.distanceKm)},${y(Math.max(0, heightM(point)))}`).join(' ');
  const base = `${x(distanceKm)},${BOTTOM} ${x(0)},${BOTTOM}`;
  const ends = [points[0], points.at(-1)!];
  const fresnel = [
    trace(({ rayM, fresnelM }) => rayM + fresnelM),
    trace(({ rayM, fresnelM }) => rayM - fresnelM, points.toReversed()),
  ];
  return svg`<svg viewBox="0 0 ${WIDTH} ${HEIGHT}" role="img" aria-label="${t('地形断面図', 'Terrain profile')}">
    ${ticksOver(0, topM, 5).map(
      (m) =>
        svg`<path class="grid" d="M${LEFT} ${y(m)}H${RIGHT}"/><text class="end" x="${LEFT - 3}" y="${y(m) + 3}">${m}</text>`,
    )}
    <polygon class="ground ${terrain}" points="${trace(surfaceM)} ${base}"/>
    <polygon class="sea" points="${trace(({ bulgeM }) => bulgeM)} ${base}"/>
    <polygon class="fresnel ${tone}" points="${fresnel.join(' ')}"/>
    <polyline class="ray ${tone}" points="${trace(({ rayM }) => rayM, ends)}"/>
    ${ends.map(
      ({
        distanceKm,
        groundM,
        rayM,
      }) => svg`<path class="axis" d="M${x(distanceKm)} ${y(Math.max(0, groundM))}V${y(rayM)}"/>
        <circle class="mark own" cx="${x(distanceKm)}" cy="${y(rayM)}" r="2.5"/>`,
    )}
    <path class="axis" d="M${LEFT} ${BOTTOM}H${RIGHT}"/>
    ${ticksOver(0, lengthKm, 7).map(
      (km) =>
        svg`<path class="axis" d="M${x(km)} ${BOTTOM}v3"/><text class="middle" x="${x(km)}" y="${BOTTOM + 13}">${km}</text>`,
    )}
    <text class="end" x="${LEFT - 3}" y="${TOP - 6}">m</text><text class="end" x="${LEFT - 8}" y="${BOTTOM + 13}">km</text></svg>`;
}
