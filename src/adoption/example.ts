import type { Station } from '../rules/station.js';
import type { EntryDto, PaperLicenceDto } from './paper-licence.dto.js';

/** An invented general-purpose radar on CH19, far from every other example. */
export const EXAMPLE_PAPER_STATION: Station = {
  id: 'example-amami',
  class: 'general_purpose',
  licensee: '架空気象サービス株式会社',
  site: {
    name: '奄美（架空）',
    prefecture: '鹿児島県',
    municipality: '奄美市',
    latitude: 28.38,
    longitude: 129.49,
    groundElevationM: 10,
    antennaHeightM: 20,
  },
  centreFrequencyMhz: 9795,
  emissions: [
    { type: 'Q0N', frequencyMhz: 9793.75, peakPowerW: 200 },
    { type: 'P0N', frequencyMhz: 9796.25, peakPowerW: 200 },
  ],
  antenna: { gainDbi: 35, gainBeyond15DegDbi: 0, transmitLossDb: 1.5, receiveLossDb: 1.5 },
};

export const EXAMPLE_PAPER_LICENCE: PaperLicenceDto = {
  licenceNumber: '架空第1234号',
  licensedOn: '2026-04-01',
  expiresOn: '2031-03-31',
  licenseeKind: 'company',
  address: '鹿児島県奄美市架空町1-2',
  callName: 'かくうあまみレーダー',
};

export const EXAMPLE_ENTRY: EntryDto = { stationId: EXAMPLE_PAPER_STATION.id, ...EXAMPLE_PAPER_LICENCE };
