#!/usr/bin/env node
import module from "node:module";
import { ownPackage } from "../own-package.js";
import { SetupError, setupErrorOf } from "../setup-error.js";
import { parseInvocation } from "./arguments.js";
import { EXIT } from "./command.js";
import { commands } from "./commands.js";
import { commandHelp, generalHelp } from "./help.js";

function print(text: string): number {
  console.log(text);
  return EXIT.ok;
}

async function main([name, ...args]: string[]): Promise<number> {
  if (name === undefined) {
    console.error(generalHelp());
    return EXIT.usage;
  }
  if (name === "--version" || name === "-v") return print(ownPackage.version);
  if (name === "help" && args[0]) return main([args[0], "--help"]);
  if (name === "--help" || name === "-h" || name === "help") return print(generalHelp());
  if (!Object.hasOwn(commands, name)) {
    throw new SetupError(`Unknown command "${name}". The commands are: ${Object.keys(commands).join(", ")}.`);
  }
  const command = commands[name]!;
  const invocation = parseInvocation(name, command, args);
  if (invocation.options["help"]) return print(commandHelp(name, command));
  return (await command.load()).run(invocation);
}

// From Node 22, this saves parsing TypeScript's own code on each run.
(module as { enableCompileCache?: () => void }).enableCompileCache?.();

// A reader such as `head` may leave before we have finished.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code !== "EPIPE") throw error;
});

try {
  process.exitCode = await main(process.argv.slice(2));
} catch (error) {
  console.error(`hairspring: ${setupErrorOf(error).message}`);
  process.exitCode = EXIT.usage;
}
