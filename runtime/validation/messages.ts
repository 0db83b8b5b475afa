import { fillNamed, fillParameters, namesAttributes } from "./attributes.js";
import type { MessageOptions } from "./options.js";
import { formatPath, type Step } from "./paths.js";

/** What generated code says of a constraint. Published libraries hold this shape. */
export interface Rule {
  readonly code: string;
  /** The class that has the field, for the most exact message code. */
  readonly owner?: string;
  /** `{1}`, `{2}` in a bundle's text; `{0}` is the path. */
  readonly args?: readonly unknown[];
  /** The texts of a custom constraint's parameters, by name. */
  readonly parameters?: Readonly<Record<string, string>>;
  /** The message written at this use, which wins. It may hold `{codes}`. */
  readonly given?: string;
  /** A custom constraint's own message, which may hold `{codes}`. */
  readonly template?: string;
  /** The default text, taken as it is. Beside a `template`, it only tells uses with different parameters apart. */
  readonly text?: string;
}

const MISSING = "\0";

function lookUp(
  code: string,
  rule: Rule,
  args: readonly unknown[],
  { messages, locale }: MessageOptions,
): string | undefined {
  const written = messages!.getMessage(code, [], locale, MISSING);
  if (written === MISSING) return undefined;
  const filled = rule.parameters ? fillParameters(written, rule.parameters) : written;
  if (filled !== written || namesAttributes(written)) return fillNamed(filled, rule.code, rule.args ?? [], args);
  return messages!.getMessage(code, args, locale, written);
}

/** The text for the most exact of `code.Owner.field`, `code.field` and `code`. */
export function messageByCode(
  rule: Rule,
  steps: readonly Step[],
  args: readonly unknown[],
  options: MessageOptions,
): string | undefined {
  if (!options.messages) return undefined;
  const { code, owner } = rule;
  const field = steps.filter((step) => typeof step === "string").pop();
  return (
    (owner && field ? lookUp(`${code}.${owner}.${field}`, rule, args, options) : undefined) ??
    (field ? lookUp(`${code}.${field}`, rule, args, options) : undefined) ??
    lookUp(code, rule, args, options)
  );
}

/** Only the program's own text is a template. What came from the input travels as an argument, and stays text. */
export function messageOf(rule: Rule, steps: readonly Step[], options: MessageOptions): string {
  if (!options.messages) return rule.given ?? rule.template ?? rule.text!;
  const args = [formatPath(steps), ...(rule.args ?? [])];
  const expand = (template: string): string =>
    template.replace(/\{([^{}\s]+)\}/g, (whole, code: string) => lookUp(code, rule, args, options) ?? whole);
  if (rule.given !== undefined) return expand(rule.given);
  return (
    messageByCode(rule, steps, args, options) ?? (rule.template === undefined ? rule.text! : expand(rule.template))
  );
}
