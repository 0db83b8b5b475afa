// A bundle's text in Jakarta's style, which names a constraint's arguments: "between {min} and {max}".

/** For each constraint, the place in `Rule.args` of each name. */
const PLACES: Readonly<Record<string, Readonly<Record<string, number>>>> = {
  Size: { max: 0, min: 1 },
  Min: { value: 0, min: 0 },
  Max: { value: 0, max: 0 },
  DecimalMin: { inclusive: 0, value: 1, min: 1 },
  DecimalMax: { inclusive: 0, value: 1, max: 1 },
  Digits: { fraction: 0, integer: 1 },
  Pattern: { flags: 0, value: 1, regexp: 1 },
};

const ARGUMENT = /\{(?:(min|max|value|inclusive|fraction|integer|flags|regexp)|(\d+))\}/g;

/** Such a text is no `MessageFormat` pattern, so its apostrophes are plain. */
export function namesAttributes(text: string): boolean {
  return [...text.matchAll(ARGUMENT)].some(([, name]) => name);
}

/** `numbered` fills `{0}`, `{1}`. A name that the constraint lacks stays as it is written. */
export function fillNamed(text: string, code: string, named: readonly unknown[], numbered: readonly unknown[]): string {
  return text.replace(ARGUMENT, (whole, name: string | undefined, index: string) =>
    String((name ? named[PLACES[code]?.[name] ?? -1] : numbered[Number(index)]) ?? whole),
  );
}

/** Fills `{name}` with the text of a custom constraint's parameter. */
export function fillParameters(text: string, parameters: Readonly<Record<string, string>>): string {
  return text.replace(/\{([^{}\s]+)\}/g, (whole, name: string) =>
    Object.hasOwn(parameters, name) ? parameters[name]! : whole,
  );
}
