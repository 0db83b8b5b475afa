import type { Command } from "./command.js";
import { commands } from "./commands.js";

function table(rows: readonly (readonly [string, string])[]): string {
  const width = Math.max(...rows.map(([left]) => left.length));
  return rows.map(([left, right]) => `  ${left.padEnd(width)}  ${right}`).join("\n");
}

function operandsOf({ operands, passesOn }: Command): string {
  return operands.map((operand) => ` <${operand}>`).join("") + (passesOn ? " [arguments]" : "");
}

export function generalHelp(): string {
  const list = table(Object.entries(commands).map(([name, command]) => [name + operandsOf(command), command.summary]));
  const options = table([
    ["-h, --help", "Show this, or after a command, its options"],
    ["-v, --version", "Show the version"],
  ]);
  return `Usage: hairspring <command> [options]\n\nCommands:\n${list}\n\nOptions:\n${options}`;
}

export function commandHelp(name: string, command: Command): string {
  const options = Object.entries(command.options).map(
    ([long, { short, value, help }]) =>
      [`${short ? `-${short},` : "   "} --${long}${value ? ` <${value}>` : ""}`, help] as const,
  );
  return `Usage: hairspring ${name} [options]${operandsOf(command)}\n\n${command.summary}.\n\nOptions:\n${table(options)}`;
}
