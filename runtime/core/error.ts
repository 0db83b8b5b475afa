/** Every error that Hairspring throws at run time. Branch on `code`, which is stable; the message may change. */
export class HairspringError extends Error {
  declare readonly code: string;

  constructor(code: string, message: string, options?: ErrorOptions) {
    super(message, options);
    this.name = "HairspringError";
    this.code = code;
  }
}

/** The error of a function that only works once the compiler has rewritten its call. */
export function notCompiled(name: string): HairspringError {
  return new HairspringError(
    "not-compiled",
    `This call of ${name} was not compiled by Hairspring. Build with \`hairspring build\`; or with \`tspc\` and ` +
      `"extends": "hairspring/ts-patch.config.json"; or add the plugin hairspring/vite, /next, /esbuild, /rollup, /webpack, ` +
      `/rspack or /bun; or run \`node --import hairspring/register\`. ` +
      `The calling file must be one that tsconfig.json includes.`,
  );
}
