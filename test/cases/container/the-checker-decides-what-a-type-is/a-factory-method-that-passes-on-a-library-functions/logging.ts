export interface Writer {
  info(text: string): string;
}
type Extra<L extends string> = { levels: L[] } & { flush(): void };
export type Log<L extends string = never> = Writer & Extra<L>;
export function makeLog(): Log {
  return { info: (text) => text, levels: [], flush() {} };
}
