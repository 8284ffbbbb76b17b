const LONGEST_FORMULA = 200;

/** The value of a formula of figures, brackets and + - * / alone. Any other formula has none. */
export function arithmetic(formula: string): number | undefined {
  if (formula.length > LONGEST_FORMULA || !/^[-+*/()\d. ]+$/.test(formula)) return undefined;
  const tokens: string[] = formula.match(/[\d.]+|\S/g) ?? [];

  function sum(): number {
    let value = product();
    while (tokens[0] === '+' || tokens[0] === '-') value += tokens.shift() === '+' ? product() : -product();
    return value;
  }
  function product(): number {
    let value = factor();
    while (tokens[0] === '*' || tokens[0] === '/') value = tokens.shift() === '*' ? value * factor() : value / factor();
    return value;
  }
  function factor(): number {
    const token = tokens.shift();
    if (token === '-' || token === '+') return token === '-' ? -factor() : factor();
    if (token !== '(') return Number(token);
    const value = sum();
    return tokens.shift() === ')' ? value : NaN;
  }

  const value = sum();
  return tokens.length === 0 && Number.isFinite(value) ? value : undefined;
}
