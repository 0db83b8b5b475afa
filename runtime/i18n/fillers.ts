// What a parsed pattern is made of. The build puts these together for embedded messages, and message-format.ts for others.
import { HairspringError } from "../core/error.js";
import { plainArgument } from "./arguments.js";
import { numeric } from "./number-format.js";

/** Gives a text for the arguments. What is wrong with the pattern or an argument is a SyntaxError. */
export type Filler = (args: readonly unknown[], locale: string) => string;

/** Formats a value, which is never `null` or `undefined`. Throws a TypeError for the wrong kind. */
export type Format = (value: unknown, locale: string, args: readonly unknown[]) => string;

export type Part = string | readonly [index: number, format?: Format];

function fillPart(part: Part, args: readonly unknown[], locale: string): string {
  if (typeof part === "string") return part;
  const [index, format] = part;
  const value = args[index];
  if (!format || value === null || value === undefined) return plainArgument(args, index, locale);
  try {
    return format(value, locale, args);
  } catch (error) {
    throw error instanceof TypeError ? new SyntaxError(`argument ${index} is not ${error.message}`) : error;
  }
}

export function sequence(...parts: Part[]): Filler {
  return (args, locale) => parts.map((part) => fillPart(part, args, locale)).join("");
}

/** A choice's text comes from the pattern, so no argument is ever read as one. */
export function choice(...choices: (readonly [limit: number, above: boolean, text: string | Filler])[]): Format {
  return (given, locale, args) => {
    const value = numeric(given);
    const [, , text] = choices.findLast(([limit, above]) => (above ? value > limit : value >= limit)) ?? choices[0]!;
    return typeof text === "string" ? text : text(args, locale);
  };
}

/** A malformed text is no fault until it is given arguments. */
export function malformed(reason: string): Filler {
  return () => {
    throw new SyntaxError(reason);
  };
}

/** Names the message in the errors of its filler. */
export function forMessage(code: string, fill: Filler): Filler {
  return (args, locale) => {
    try {
      return fill(args, locale);
    } catch (error) {
      if (!(error instanceof SyntaxError)) throw error;
      const message = `The message "${code}" cannot be formatted for ${locale}: ${error.message}.`;
      throw new HairspringError("message-format", message);
    }
  };
}
