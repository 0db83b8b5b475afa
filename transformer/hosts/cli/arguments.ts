import { parseArgs } from "node:util";
import { SetupError } from "../setup-error.js";
import type { Command, Invocation } from "./command.js";

/** Throws a `SetupError` for a command line that the command does not take. */
export function parseInvocation(name: string, command: Command, args: string[]): Invocation {
  const misuse = (fault: string): SetupError => new SetupError(`${fault} See: hairspring ${name} --help`);
  const declared = { ...command.options, help: { short: "h", value: undefined } };
  const config = Object.fromEntries(
    Object.entries(declared).map(([long, { short, value }]) => [
      long,
      { type: value ? "string" : "boolean", ...(short && { short }) } as const,
    ]),
  );
  const options: Record<string, string | boolean> = {};
  const operands: string[] = [];
  for (const token of parseArgs({ args, options: config, strict: false, tokens: true }).tokens) {
    if (token.kind === "positional") {
      operands.push(token.value);
      if (command.passesOn && operands.length === command.operands.length) {
        return { options, operands: [...operands, ...args.slice(token.index + 1)] };
      }
    } else if (token.kind === "option") {
      if (!Object.hasOwn(config, token.name)) throw misuse(`Unknown option ${token.rawName}.`);
      const takesValue = config[token.name]!.type === "string";
      const lacksValue = !token.value || (!token.inlineValue && token.value.startsWith("-"));
      if (takesValue && lacksValue) throw misuse(`${token.rawName} needs a value.`);
      if (!takesValue && token.value !== undefined) throw misuse(`${token.rawName} takes no value.`);
      options[token.name] = token.value ?? true;
    }
  }
  if (options["help"]) return { options, operands };
  if (operands.length < command.operands.length) throw misuse(`Missing <${command.operands[operands.length]}>.`);
  if (operands.length > command.operands.length)
    throw misuse(`Unexpected argument "${operands[command.operands.length]}".`);
  return { options, operands };
}
