import { Text } from '../input/fields.js';

export const REASON = { max: 4000, multiline: true, description: 'Why. It is kept with the act.' };

export class ReasonDto {
  @Text(REASON) reason!: string;
}
