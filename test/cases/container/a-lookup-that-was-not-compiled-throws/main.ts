import { Card, Cash, Voucher, escaped, followed, withEmptyLookup, type Payment } from "./contexts.js";

console.log(followed.getAll<Payment>().length, followed.getAll<Date>(), followed.getAll(Cash).length);
console.log(withEmptyLookup.getAll(Voucher), escaped.getAll<Payment>().length);

// Imported as a .vue file would, out of the compiler's sight.
const contexts = await import(`./${"contexts"}.js`.trim());
const lookups = ["getAll()", "get()", "getAll(Card)", "get(Card)", 'get("card")', "getAsync()"];
for (const name of ["followed", "withEmptyLookup", "escaped"]) {
  const results = lookups.map(async (lookup) =>
    new Function("app", "Card", `return app.${lookup}`)(contexts[name], Card),
  );
  const texts = await Promise.all(results.map((result) => result.then(JSON.stringify, (error) => error.code)));
  console.log(texts.join(" "));
}
