/** The digit that leads a 法人番号: 9 less the sum mod 9 of the other twelve, weighted 1, 2, 1, 2… from the right. */
export function checkDigitOf(twelveDigits: string): number {
  const sum = [...twelveDigits].reverse().reduce((total, digit, index) => total + Number(digit) * (1 + (index % 2)), 0);
  return 9 - (sum % 9);
}

export function isCorporateNumber(text: string): boolean {
  return /^\d{13}$/.test(text) && Number(text[0]) === checkDigitOf(text.slice(1));
}
