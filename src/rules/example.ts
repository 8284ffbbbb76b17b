import type { Particulars } from './particulars.js';

/** An invented applicant and station, shown in the console and used by the demo. It fails no criterion. */
export const EXAMPLE_PARTICULARS: Particulars = {
  applicant: {
    name: '架空レーダー観測株式会社',
    kind: 'company',
    corporateNumber: '8000000000001',
    address: '沖縄県宮古島市架空町9-7',
    observesWeatherAsBusiness: true,
    disqualified: false,
  },
  purpose: '公共業務用',
  communicationMatter: '気象業務に関する事項（気象警報に関する事項を除く。）',
  site: {
    name: '宮古（架空）',
    prefecture: '沖縄県',
    municipality: '宮古島市',
    latitude: 24.79,
    longitude: 125.3,
    groundElevationM: 45,
    antennaHeightM: 20,
  },
  transmitter: {
    polarisation: 'dual',
    solidState: true,
    sectorBlanking: true,
    prfHz: 1800,
    mask: { adjacentDb: 50, alternateDb: 60 },
    emissions: [
      { type: 'Q0N', peakPowerW: 200, pulseWidthUs: 36 },
      { type: 'P0N', peakPowerW: 200, pulseWidthUs: 1 },
    ],
  },
  antenna: {
    gainDbi: 35,
    gainAt3DegDbi: 21,
    gainBeyond15DegDbi: 0,
    beamwidthDeg: 2.5,
    crossPolarDiscriminationDb: 30,
    transmitLossDb: 1.5,
    receiveLossDb: 1.5,
  },
  receiver: {
    noiseBandwidthMhz: 1.2,
    noiseFigureDb: 3,
    sharesAntenna: true,
    rangeResolutionM: 150,
    rejection: {
      polarIsolatedPoint: 'provided',
      pulseAveraging: 'provided',
      averagedPulses: 8,
      threePulseIsolatedPoint: 'provided',
    },
  },
  operation: {
    faultAlert: true,
    unmanned: true,
    operatorArrivalHours: 1.5,
    switchover: 'remote',
    restrictedAccess: true,
    remoteControlled: true,
    controlLine: true,
  },
  csProtection: { areaChecked: true, coordinationDocuments: ['架空のCS運用調整資料'], powerLimitAvailable: true },
  coordinations: [],
};
