import { HairspringError } from "../core/error.js";

export function circular(name: string): HairspringError {
  return new HairspringError(
    "circular-dependency",
    `The bean "${name}" was asked for while it was being made. Call the Provider later, not in a constructor or factory method.`,
  );
}

export function notReady(name: string): HairspringError {
  return new HairspringError(
    "async-in-sync",
    `The bean "${name}" is made asynchronously and is not ready. Use getAsync, or a Provider<Promise<T>>.`,
  );
}

/** Stands in for the wiring of a program that has build errors, so that it cannot start half wired. */
export function failedBuild(errors: string): never {
  throw new HairspringError("build-failed", `This program was built with errors:\n${errors}`);
}
