/** What each bundler's plugin takes. */
export interface HairspringOptions {
  /**
   * The tsconfig, or its folder, relative to the bundler's root. By default, the nearest tsconfig.json.
   * The projects that it references are compiled too.
   */
  readonly tsconfig?: string | undefined;
}
