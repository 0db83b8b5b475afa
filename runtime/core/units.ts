// The marks are optional, so that any number may be assigned. They only tell the build how to convert a text.
declare const unit: unique symbol;

interface InMilliseconds {
  readonly [unit]?: "milliseconds";
}

interface InBytes {
  readonly [unit]?: "bytes";
}

/** A number of milliseconds, which a property may write as `300ms`, `1h30m` or `PT30S`. */
export type Duration = number & InMilliseconds;

/** A number of bytes, which a property may write as `512KB` or `10MB`. A kilobyte has 1,024. */
export type DataSize = number & InBytes;
