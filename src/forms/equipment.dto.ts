import { Field, Flag, ListOf, Nested, Num, OneOf } from '../platform/input/fields.js';
import type { Draft } from '../platform/input/parse.js';
import type { Fault } from '../platform/problem.js';
import { POLARISATIONS, type Provision, PROVISIONS, type Transmitter } from '../rules/particulars.js';
import type { EmissionType } from '../rules/station.js';
import { AttenuationDb, EMISSION_TYPE, GainDbi, LossDb, Positive, Watts } from './radar-fields.js';

export class MaskDto {
  @AttenuationDb({ description: 'From ±3.75 MHz' }) adjacentDb!: number;
  @AttenuationDb({ description: 'From ±8.75 MHz' }) alternateDb!: number;
}

export class SpectrumPointDto {
  @Num({ min: 1.25, max: 100_000, description: "From the emission's own carrier" }) offsetMhz!: number;
  @AttenuationDb() attenuationDb!: number;
}

export class DeclaredEmissionDto {
  @Field(EMISSION_TYPE) type!: EmissionType;
  @Watts({ description: 'Both polarisations together' }) peakPowerW!: number;
  @Watts({ optional: true, description: 'For dual polarisation; half of peakPowerW when left out' })
  maxPowerPerPolarisationW?: number;
  @Positive(1e6) pulseWidthUs!: number;
  @ListOf(() => SpectrumPointDto, { optional: true, description: 'As measured' }) spectrum?: SpectrumPointDto[];
}

export class TransmitterDto {
  @OneOf(POLARISATIONS) polarisation!: Transmitter['polarisation'];
  @Flag() solidState!: boolean;
  @Flag({ description: 'It can stop or limit emission toward a direction' }) sectorBlanking!: boolean;
  @Positive(1e7, { description: 'Pulse repetition frequency' }) prfHz!: number;
  @Nested(() => MaskDto) mask!: MaskDto;
  @ListOf(() => DeclaredEmissionDto, { min: 1, description: 'Q0N, P0N or one of each' })
  emissions!: DeclaredEmissionDto[];

  static check({ emissions }: Draft<TransmitterDto>): Iterable<Fault> {
    return repeatedTypes(emissions);
  }
}

export class AntennaDto {
  @GainDbi({ description: 'Main beam' }) gainDbi!: number;
  @GainDbi({ description: 'The greatest from 3° off the beam' }) gainAt3DegDbi!: number;
  @GainDbi({ description: 'The greatest from 15° off the beam' }) gainBeyond15DegDbi!: number;
  @Positive(360) beamwidthDeg!: number;
  @AttenuationDb() crossPolarDiscriminationDb!: number;
  @LossDb({ description: 'Feeder and radome' }) transmitLossDb!: number;
  @LossDb({ description: 'Feeder and radome' }) receiveLossDb!: number;

  static check(antenna: Draft<AntennaDto>): Iterable<Fault> {
    return sideLobesAboveBeam(antenna);
  }
}

export class RejectionDto {
  @OneOf(PROVISIONS) polarIsolatedPoint!: Provision;
  @OneOf(PROVISIONS) pulseAveraging!: Provision;
  @Num({ min: 0, max: 1e6, integer: true, optional: true, description: 'Required when pulseAveraging is provided' })
  averagedPulses?: number;
  @OneOf(PROVISIONS) threePulseIsolatedPoint!: Provision;

  static *check({ pulseAveraging, averagedPulses }: Draft<RejectionDto>): Iterable<Fault> {
    if (pulseAveraging === 'provided' && averagedPulses === undefined) {
      yield { pointer: '/averagedPulses', detail: 'is required when pulseAveraging is provided' };
    }
  }
}

export class ReceiverDto {
  @Positive(100_000) noiseBandwidthMhz!: number;
  @LossDb() noiseFigureDb!: number;
  @Flag({ description: 'It receives on the transmitting antenna' }) sharesAntenna!: boolean;
  @Positive(1e6) rangeResolutionM!: number;
  @Nested(() => RejectionDto) rejection!: RejectionDto;
}

export function* repeatedTypes(emissions: Draft<{ type: EmissionType }[]> = []): Iterable<Fault> {
  const types = emissions.map((emission) => emission?.type);
  for (const [index, type] of types.entries()) {
    if (type && types.indexOf(type) < index) {
      yield { pointer: `/emissions/${index}/type`, detail: `must not name ${type} twice` };
    }
  }
}

export function* sideLobesAboveBeam(antenna: Draft<AntennaDto>): Iterable<Fault> {
  const { gainDbi = Infinity } = antenna;
  for (const lobe of ['gainAt3DegDbi', 'gainBeyond15DegDbi'] as const) {
    if ((antenna[lobe] ?? -Infinity) > gainDbi) {
      yield { pointer: `/${lobe}`, detail: `is a side lobe, and must not be above the main beam's ${gainDbi} dBi` };
    }
  }
}
