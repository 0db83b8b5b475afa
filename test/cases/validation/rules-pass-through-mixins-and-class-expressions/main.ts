import { Min, NotBlank, Valid, constraint, validate, type Violation } from "hairspring/validation";
const show = (found: Violation[]) => console.log(found.map(({ path, code }) => `${path}:${code}`).join(" "));
function Versioned<T extends new (...given: any[]) => object>(Base: T) {
  class WithVersion extends Base {
    @Min(1) version = 0;
  }
  return WithVersion;
}
class Named {
  @NotBlank name = "";
}
class Page extends Versioned(Named) {
  @Min(1) accessor size = 0;
}
class Book {
  @Valid cover: Named = new Page();
  @Valid first = new Page();
}
show(validate(new Page()));
show(validate(new Book()));
show(validate(Book, { cover: { size: 0 }, first: { name: "", version: 0 } }));
const Ordered = constraint<{ from: number; to: number }>(({ from, to }) => from <= to, "is reversed");
@Ordered
class Range {
  from = 2;
  to = 1;
}
const Nameless = class {
  @Min(1) count = 0;
};
show([...validate(new Range()), ...validate(new Nameless())]);
