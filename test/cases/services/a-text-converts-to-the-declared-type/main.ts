import { Bean, Component, Scope, Value, createContext } from "hairspring";
enum Level {
  Low,
  High = 10,
}
enum Colour {
  Red = "r",
  Green = "g",
}
type Port = Value<number, "${n}">;
type Id = string & { readonly brand: "Id" };
class Base {
  @Value("${n}") inherited!: number;
}
@Component
class Typed extends Base {
  @Value("${big}") big!: bigint;
  @Value("${flag}") flag!: boolean;
  @Value("${level}") level!: Level;
  @Value("${colour}") colour!: Colour;
  @Value("${mode}") mode!: "fast" | "safe";
  @Value("${n},${mode}") mixed!: readonly (number | "fast")[];
  @Value("${day}") day!: Date;
  @Value("${url}") url!: URL;
  @Value("${pattern}") pattern!: RegExp;
  @Value("${n}, 1, 1") set!: Set<number>;
  @Value("${empty:}") empty!: string[];
  @Value("${empty:}") nothing!: number | null;
  @Value("${mode}") id!: Id;
  @Value("${n}") #hidden = 0;
  @Value("${n}") set doubled(n: number) {
    this.#hidden += 2 * n;
  }
  @Value("${n}") addMore(n: number) {
    this.#hidden += n;
  }
  constructor(readonly port: Port) {
    super();
  }
  @Bean text(n: Port): string {
    return `${n + 1}`;
  }
  hidden() {
    return this.#hidden;
  }
}
@Component
class Literals {
  @Value(" 42 ") n!: number;
  @Value("YES") flag!: boolean;
  @Value("High, Low") levels!: Level[];
  @Value("2024-01-02") day!: Date;
  @Value("https://a.example") url!: URL;
  @Value('\\${kept} `"</script>') text!: string;
}
@Component
class Optional {
  @Value("${none}") kept = 7;
  @Value("${blank}") blank = 8;
  @Value("${none}") absent?: string;
  @Value("${n}") readonly fixed = 1;
  @Value("${none}") #secret = "default";
  constructor(
    readonly a: Value<number, "${none}"> = 9,
    readonly b?: Value<URL, "${none}">,
  ) {}
  secret() {
    return this.#secret;
  }
}
@Component
@Scope("prototype")
class Fresh {
  @Value("${mode}") list!: string[];
}
const context = await createContext(undefined, {
  properties: {
    n: " 5 ",
    big: "9007199254740993",
    flag: "TRUE",
    level: "high",
    colour: "g",
    mode: "fast",
    day: "2024-01-02T03:04:05Z",
    url: "https://a.example/b",
    pattern: "^a+$",
    blank: "",
  },
});
const typed = context.get(Typed);
console.log(typed.port, typed.inherited, typed.big, typed.flag, typed.level, typed.colour, typed.mode, typed.mixed);
console.log(typed.day, typed.url.pathname, typed.pattern, typed.set, typed.empty, typed.nothing, typed.id);
console.log(typed.hidden(), context.get<string>("text"));
console.log(JSON.stringify(context.get(Literals)));
console.log(JSON.stringify(context.get(Optional)), context.get(Optional).secret());
console.log(context.get(Fresh).list !== context.get(Fresh).list);
