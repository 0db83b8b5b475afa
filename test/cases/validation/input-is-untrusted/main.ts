import { StaticMessageSource } from "hairspring/i18n";
import { Email, Min, NotNull, Valid, bind, validate, type Checked, type Violation } from "hairspring/validation";
class Node {
  @Min(0) weight = 0;
  @Valid next?: Node;
  @Valid children: Node[] = [];
  labels: Record<string, Checked<number, { min: 1 }>> = {};
  @Email email?: string;
}
class Inherits {
  @NotNull toString!: any;
  @NotNull valueOf!: any;
}
const show = (found: Violation[]) =>
  console.log(found.map(({ path, code }) => `${path.slice(-20)}:${code}`).join(" ") || "none");

const polluting = JSON.parse(
  '{"__proto__":{"admin":1},"constructor":{"prototype":{"admin":1}},"labels":{"__proto__":1,"constructor":2}}',
);
const bound = bind(Node, polluting).orThrow();
bind(
  Node,
  new URLSearchParams(
    "__proto__.admin=1&constructor.prototype.admin=1&labels[__proto__][admin]=1&next.__proto__.admin=1",
  ),
);
console.log(bound instanceof Node, bound.labels, "admin" in bound, "admin" in {});
show(validate(Node, polluting));
show(validate(Inherits, {}));

let deep: object = {};
for (let level = 0; level < 100_000; level++) deep = { next: deep };
show(validate(Node, deep));
show(bind(Node, deep).violations);
const loop: any = {};
loop.next = loop;
show(validate(Node, loop));
show(bind(Node, loop).violations);
let shared: object = {};
for (let level = 0; level < 100; level++) shared = { children: [shared, shared] };
show(validate(Node, shared));
show(bind(Node, shared).violations);
show(bind(Node, new URLSearchParams("children[999999999].weight=1")).violations);

for (const weight of [NaN, "1", [], { valueOf: () => 1 }, Symbol(), Object.create(null)])
  show(validate(Node, { weight }));
show(validate(Node, { email: `${"a".repeat(5_000_000)}!` }));
const messages = new StaticMessageSource().addMessages({ Min: "{0} is below {1}", secret: "leaked" }, "");
console.log(validate(Node, { labels: { "{secret} {1} ${1+1} '$&": 0 } }, { messages })[0].message);
