import type { Particulars } from '../../rules/particulars.js';
import { t, type Content } from '../html.js';
import type { Row } from './parts.js';

const row = (label: Content, value: number | undefined, unit: string): Row =>
  value !== undefined && [label, `${value} ${unit}`];

/** The figures that an application may leave to the inspection, as far as it declared them. */
export function declaredRows({ site, transmitter, receiver }: Particulars): Row[] {
  return [
    row(t('周波数の偏差', 'Frequency tolerance'), transmitter.frequencyTolerancePpm, 'ppm'),
    ...transmitter.emissions.map(({ type, occupiedBandwidthMhz }) =>
      row(t(`占有周波数帯幅（${type}）`, `Occupied bandwidth (${type})`), occupiedBandwidthMhz, 'MHz'),
    ),
    row(t('帯域外領域における減衰量', 'Out-of-band attenuation'), transmitter.outOfBandDb, 'dB'),
    row(t('スプリアス領域における減衰量', 'Spurious attenuation'), transmitter.spuriousDb, 'dB'),
    row(t('副次的に発する電波', 'Receiver emission'), receiver?.emissionNw, 'nW'),
    row(t('人が出入りする場所までの距離', 'Nearest public access'), site.nearestPublicAccessM, 'm'),
  ];
}
