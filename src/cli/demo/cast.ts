import { EXAMPLE_INCUMBENT } from '../../forms/example-incumbent.js';
import { EXAMPLE_PARTICULARS } from '../../rules/example.js';
import type { ApplicationSite, Particulars } from '../../rules/particulars.js';
import type { Station } from '../../rules/station.js';

// Every name and station here is invented; 架空 says so. The towns are real.

function site(
  town: string,
  prefecture: string,
  latitude: number,
  longitude: number,
  groundElevationM: number,
): ApplicationSite {
  const name = `${town.slice(0, -1)}（架空）`;
  return { name, prefecture, municipality: town, latitude, longitude, groundElevationM, antennaHeightM: 30 };
}

function application(at: ApplicationSite): Particulars {
  return { ...EXAMPLE_PARTICULARS, site: at };
}

function radar(id: string, at: ApplicationSite, centreFrequencyMhz: number): Station {
  const emissions = [{ type: 'P0N' as const, frequencyMhz: centreFrequencyMhz, peakPowerW: 1000 }];
  return { ...EXAMPLE_INCUMBENT, id, site: { ...at, antennaHeightM: 60 }, centreFrequencyMhz, emissions };
}

export const FIRST = application(site('宮崎市', '宮崎県', 31.91, 131.43, 6));
export const NEIGHBOUR = application({ ...site('宮崎市', '宮崎県', 31.98, 131.46, 8), name: '宮崎北（架空）' });
export const NEAR_A_RADAR = application(site('越谷市', '埼玉県', 35.89, 139.79, 5));

const inSendai = application(site('仙台市', '宮城県', 38.25, 140.95, 4));
export const UNLAWFUL: Particulars = {
  ...inSendai,
  applicant: { ...inSendai.applicant, name: '架空市', kind: 'local_government' },
  transmitter: {
    ...inSendai.transmitter,
    emissions: inSendai.transmitter.emissions.map((each) => ({ ...each, peakPowerW: 500 })),
  },
};

function applicationBy(name: string, at: ApplicationSite): Particulars {
  return { ...application(at), applicant: { ...EXAMPLE_PARTICULARS.applicant, name } };
}

/** These are left for whoever opens the desk. */
export const UNDECIDED = [
  applicationBy('株式会社架空ウェザー', site('帯広市', '北海道', 42.92, 143.2, 39)),
  applicationBy('架空電力株式会社', site('金沢市', '石川県', 36.58, 136.63, 5)),
  application(site('高知市', '高知県', 33.56, 133.55, 3)),
];

/** Whose account the invented applicants share. */
export const APPLICANT = '架空の申請者';

export const CS_DOCUMENT = {
  name: 'CS運用調整資料（架空）.txt',
  text: '架空の資料です。設置場所の周辺の CS 放送受信設備を調査し、妨害が生じたときは送信電力を制限することで事業者と合意しました。\n',
};

export const OLD_RADAR = radar('demo-noda', site('野田市', '千葉県', 35.96, 139.87, 14), 9730);
export const NEW_RADAR = radar('demo-hyuga', site('日向市', '宮崎県', 32.42, 131.64, 20), 9790);
