import * as v from "hairspring/validation";
const DAY = 86_400_000;
const [before, after] = [new Date(Date.now() - DAY), new Date(Date.now() + DAY)];
class All {
  @v.NotNull notNull: unknown;
  @v.Null nothing?: number | null;
  @v.NotEmpty notEmpty?: string | string[] | Set<string> | Map<string, string>;
  @v.NotBlank notBlank?: string;
  @v.Email email?: string;
  @v.Pattern(/[a-z]+/g) pattern?: string;
  @v.Size({ min: 1, max: 2 }) size?: string | number[];
  @v.Min(-1) @v.Max(10n) range?: number | bigint;
  @v.DecimalMin("0.1", { inclusive: false }) @v.DecimalMax("9007199254740993") decimal?: string;
  @v.Digits({ integer: 2, fraction: 1 }) digits?: number | string;
  @v.Positive positive?: number;
  @v.PositiveOrZero positiveOrZero?: number;
  @v.Negative negative?: number;
  @v.NegativeOrZero negativeOrZero?: number;
  @v.Past @v.PastOrPresent past?: Date;
  @v.Future @v.FutureOrPresent future?: Date;
  @v.AssertTrue yes?: boolean;
  @v.AssertFalse no?: boolean;
}
function show(field: keyof All, ...values: unknown[]) {
  const codesOf = (value: unknown) =>
    v
      .validate(All, { [field]: value })
      .filter(({ path }) => path === field)
      .map(({ code }) => code);
  console.log(field, values.map((value) => codesOf(value).join("+") || "ok").join(" "));
}
console.log(
  v
    .validate(new All())
    .map(({ path, message }) => `${path} ${message}`)
    .join("; "),
);
show("notNull", 0, "", null);
show("nothing", null, 0);
show("notEmpty", " ", "", [], new Set(["a"]), new Map(), 5);
show("notBlank", "a", " \t\n", null, 5);
show("email", "a@b.example", "名@例子.中国", "a@", "a b@c", null, ["a@b.example"]);
show("pattern", "ab", "ab", "ab1", "ab\n", null, ["ab"]);
show("size", "ab", "abc", [], [1], { length: 1 });
show("range", -1, -2, 10n, 11n, NaN, "5", Infinity);
show("decimal", "0.1", "0.10000000000000000001", "9007199254740994", "x");
show("digits", 12.5, 123, "1.25", "01.50");
show("positive", 1, 0);
show("positiveOrZero", 0, -1);
show("negative", -1, 0);
show("negativeOrZero", 0, 1);
show("past", before, after, new Date(NaN), "2000-01-01");
show("future", after, before);
show("yes", true, false, 1);
show("no", false, true, 0);
console.log([null, undefined, 5, "text", []].map((value) => v.validate(All, value).map(({ code }) => code)).join(" "));
