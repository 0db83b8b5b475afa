import { Email, Errors, Min, NotBlank, Valid, bind, schemaOf, type Validator } from "hairspring/validation";
enum Size {
  Small = "s",
  Large = "l",
}
class Line {
  constructor(
    readonly sku: string,
    readonly size: Size = Size.Small,
  ) {}
  @Min(1) quantity = 1;
}
class Order {
  @NotBlank @Email email!: string;
  @Valid lines: Line[] = [];
  due?: Date;
  gift = false;
  notes = new Map<string, number>();
  readonly role = "customer";
  private approved = false;
  describe() {
    return `${this.email} ${this.role} ${this.approved}`;
  }
}
const show = ({ violations }: Errors) =>
  console.log(violations.map(({ path, code }) => `${path}:${code}`).join(" ") || "none");
const order = bind(Order, {
  email: "a@b.example",
  lines: [{ sku: "x", size: "l" }],
  due: "2030-01-02",
  notes: { a: 1 },
  role: "admin",
  approved: true,
  other: 1,
}).orThrow();
console.log(
  order.describe(),
  order.lines[0] instanceof Line,
  order.lines[0].size,
  order.due,
  order.notes,
  "other" in order,
);
show(
  bind(Order, {
    lines: [{ sku: "x", quantity: "2" }, { size: "xl" }, null, { sku: "y", quantity: 0 }],
    due: "2030-02-30",
    gift: "yes",
  }),
);
const form = bind(
  Order,
  new URLSearchParams("email=a@b.example&lines[0].sku=x&lines[0].quantity=+2+&gift=on&due="),
).orThrow();
console.log(JSON.stringify([form.lines, form.gift, form.due]));

class OrderValidator implements Validator<Order> {
  validate(target: Order, errors: Errors) {
    errors.rejectIfEmpty("lines", "required", "needs a line");
    if (target.gift && !target.due) errors.rejectValue("due", "gift.due");
    errors.nested("notes").reject("unwanted");
  }
}
show(bind(Order, { email: "a@b.example", gift: true }, { validators: [new OrderValidator()] }));
const schema = schemaOf(Order)["~standard"];
console.log(JSON.stringify(schema.validate({ email: "a@b.example", lines: [{ sku: "x", quantity: 0 }] })));
const result = schema.validate({ email: "a@b.example" });
console.log(!result.issues && result.value.describe());
