/** `sign * 0.digits * 10 ** point`, where `digits` neither starts nor ends with a zero. */
interface Decimal {
  readonly sign: number;
  readonly digits: string;
  readonly point: number;
}

/** A number counts as the shortest text that gives it, so 0.1 is exactly "0.1". */
function parseDecimal(value: string | number | bigint): Decimal | undefined {
  const [, sign, whole = "", fraction = "", exponent = "0"] =
    /^([+-]?)(\d*)(?:\.(\d*))?(?:[eE]([+-]?\d{1,9}))?$/.exec(String(value)) ?? [];
  const all = whole + fraction;
  if (all === "") return undefined;
  const first = all.search(/[1-9]/);
  if (first < 0) return { sign: 0, digits: "", point: 0 };
  let end = all.length;
  while (all[end - 1] === "0") end--;
  return { sign: sign === "-" ? -1 : 1, digits: all.slice(first, end), point: whole.length - first + Number(exponent) };
}

/** Below, at or above zero as `value` is below, at or above `bound`; `NaN` if either is not a decimal. */
export function compareDecimal(value: string | number | bigint, bound: string): number {
  const [a, b] = [parseDecimal(value), parseDecimal(bound)];
  if (!a || !b) return NaN;
  if (a.sign !== b.sign) return a.sign - b.sign;
  return a.sign * (a.point - b.point || (a.digits === b.digits ? 0 : a.digits < b.digits ? -1 : 1));
}

export function hasDigits(value: string | number | bigint, integer: number, fraction: number): boolean {
  const decimal = parseDecimal(value);
  return decimal !== undefined && decimal.point <= integer && decimal.digits.length - decimal.point <= fraction;
}
