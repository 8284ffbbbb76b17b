import { Field, type FieldOptions, Num, OneOf } from '../platform/input/fields.js';
import { choice, whenText } from '../platform/input/scalars.js';
import { toHalfWidth } from '../platform/input/typed.js';
import { t, type Words } from '../platform/words.js';
import { PREFECTURES } from '../rules/bureaus.js';
import { isCorporateNumber } from '../rules/corporate-number.js';
import { PREFECTURE_FACTS } from '../rules/prefectures.js';
import { EMISSION_TYPES } from '../rules/station.js';
import { type Axis, readCoordinate } from './coordinates.js';

// The bounds here are those of the possible, not of the lawful. Their job is to keep every logarithm finite.

export function Watts(options: FieldOptions): PropertyDecorator {
  return Num({ above: 0, min: 1e-6, max: 1e9, unit: 'W', ...options });
}

export function GainDbi(options: FieldOptions): PropertyDecorator {
  return Num({ min: -150, max: 150, unit: 'dBi', ...options });
}

export function LossDb(options: FieldOptions): PropertyDecorator {
  return Num({ min: 0, max: 200, unit: 'dB', ...options });
}

export function AttenuationDb(options: FieldOptions): PropertyDecorator {
  return Num({ min: 0, max: 120, unit: 'dB', ...options });
}

export function Positive(max: number, options: FieldOptions): PropertyDecorator {
  return Num({ above: 0, min: 1e-6, max, ...options });
}

/** The ordinance spells the types with a letter O, and the law with a zero. */
export const EMISSION_ALIASES = { QON: 'Q0N', PON: 'P0N' };
export const EMISSION_TYPE = choice(EMISSION_TYPES, {
  aliases: EMISSION_ALIASES,
  names: {
    Q0N: t('Q0N（周波数変調した長パルス）', 'Q0N (long, frequency-modulated pulse)'),
    P0N: t('P0N（無変調の短パルス）', 'P0N (short, unmodulated pulse)'),
  },
});

export function Prefecture(options?: Partial<FieldOptions>): PropertyDecorator {
  const aliases = Object.fromEntries(PREFECTURES.map((name) => [name.replace(/[都府県]$/, ''), name]));
  const names = Object.fromEntries(PREFECTURES.map((name) => [name, t(name, PREFECTURE_FACTS[name].en)]));
  const expected = 'one of the 47 prefectures, such as 山梨県';
  return OneOf(PREFECTURES, { aliases, names, expected, label: t('都道府県', 'Prefecture'), ...options });
}

export const AXIS_NAMES = { latitude: t('緯度', 'Latitude'), longitude: t('経度', 'Longitude') };

/** Any angle passes here. The site checks the pair, since only both together show a swap. */
export function Degrees(axis: Axis, options?: Partial<FieldOptions>): PropertyDecorator {
  const fault = (value: unknown): Words | undefined => {
    if (Number.isFinite(value)) return undefined;
    const other = typeof value === 'string' && readCoordinate(value)?.axis;
    return other
      ? t(
          `${AXIS_NAMES[other].ja}として書かれています。緯度と経度が逆ではありませんか。`,
          `is written as a ${other}; latitude and longitude look swapped`,
        )
      : t(
          '十進の度、又は度分秒（分と秒は60未満。例：35度40分52.3秒）で入力してください。',
          'must be decimal degrees, or degrees, minutes and seconds (each under 60) such as 35°40′52.3″',
        );
  };
  const tidy = whenText((typed) => {
    const read = readCoordinate(typed);
    return (read?.axis ?? axis) === axis ? read?.degrees : undefined;
  });
  return Field(
    { schema: { oneOf: [{ type: 'number' }, { type: 'string' }] }, tidy, fault },
    { label: AXIS_NAMES[axis], ...options },
  );
}

const STATION_ID = /^(?!\.)[\p{L}\p{M}\p{N}._~:@+()・-]{1,64}$/u;

/** An id that can stand in a URL path segment. */
export function StationId(options: FieldOptions): PropertyDecorator {
  const fault = (value: unknown): Words | undefined =>
    typeof value === 'string' && STATION_ID.test(value)
      ? undefined
      : t(
          '文字、数字又は記号（- _ . ~ : @ + ( ) ・）で、64文字以内で入力してください。空白と先頭のピリオドは使用できません。',
          'must be text of 1 to 64 letters, digits or - _ . ~ : @ + ( ) ・, with no space and no leading dot',
        );
  const tidy = whenText((typed) => typed.normalize('NFKC').trim());
  return Field({ schema: { type: 'string', minLength: 1, maxLength: 64 }, tidy, fault }, options);
}

export function CorporateNumber(options: FieldOptions): PropertyDecorator {
  const fault = (value: unknown): Words | undefined => {
    if (typeof value !== 'string' || !/^\d{13}$/.test(value))
      return t('法人番号は13桁の数字で入力してください。', 'must be a 法人番号 of 13 digits');
    return isCorporateNumber(value)
      ? undefined
      : t(
          '法人番号の検査用数字が一致しません。いずれかの桁に誤りがないか確認してください。',
          'has a wrong check digit; one of its digits is mistyped',
        );
  };
  const tidy = (value: unknown): unknown =>
    typeof value === 'string' || typeof value === 'number' ? toHalfWidth(String(value)).replace(/[\s-]/g, '') : value;
  return Field({ schema: { type: 'string', pattern: '^[0-9]{13}$' }, tidy, fault }, options);
}
