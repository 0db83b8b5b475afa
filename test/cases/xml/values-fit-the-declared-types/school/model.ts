export enum Level {
  Low,
  High,
}
export interface Named {
  readonly name: string;
}
export class Teacher implements Named {
  constructor(
    readonly name: string,
    readonly age: number,
  ) {}
}
type Json = number | string | null | Json[] | { [key: string]: Json };
export class Dept {
  name = "";
  boss = { title: "" };
  getHead(): { title: string } {
    return this.boss;
  }
}
export class Student {
  #nick: string | null = "?";
  #motto = "";
  private secret = 0;
  empty: string | null = null;
  word: string | null = null;
  gone?: string = "here";
  level = Level.Low;
  big = 0n;
  active = false;
  since?: Date;
  site?: URL;
  marks: number[] = [];
  commas: readonly number[] = [];
  pair?: [string, number];
  tags = new Set<string>();
  mentors: Named[] = [];
  single: Teacher[] = [];
  ages = new Map<Teacher, number>();
  ranks = new Map<number, string[]>();
  limits: Record<string, number> = {};
  options?: { port: number; secure?: boolean };
  partial: Partial<{ low: number; high: number }> = {};
  json?: Json;
  anything: unknown;
  dept?: Dept;
  port = 0;
  target = "";
  setNick(nick: string | null) {
    this.#nick = nick;
  }
  set motto(motto: string) {
    this.#motto = motto.toUpperCase();
  }
  show() {
    console.log(this.#nick, this.#motto);
    for (const [name, value] of Object.entries(this)) {
      const plain = (_: string, part: unknown) =>
        part instanceof Map || part instanceof Set
          ? { [part.constructor.name]: [...part] }
          : typeof part === "bigint"
            ? `${part}n`
            : part;
      console.log(name, JSON.stringify(value, plain));
    }
  }
}
