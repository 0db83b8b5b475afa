import { validate, type Violation } from "hairspring/validation";
import { GiftLine, Line, Page, Period, type Address } from "./model.js";
import { Order } from "./order.js";
const show = (found: Violation[]) => console.log(found.map(({ path, code }) => `${path}:${code}`).join(" ") || "none");
const odd = () => Object.assign(new Line(), { quantity: 1 });
const order = new Order();
show(validate(order));
Object.assign(order, {
  id: 0,
  name: "    ",
  lines: [new Line(), new GiftLine()],
  byName: { a: [odd()] },
  unchecked: odd(),
  tags: ["a", ""],
});
order.bySku.set("k", odd());
order.extras.add(odd());
order.lines[0].order = order;
show(validate(order));
const plain = {
  id: 1,
  name: "a",
  lines: [{ id: 0, quantity: 3, order: { id: 0, name: "b" } }],
  address: { zip: "1" },
  payment: { kind: "cash", amount: 0 },
};
show(validate(Order, plain));
show(validate(Order, { name: "a", lines: "none", address: 5, payment: { kind: "gold" }, tags: [1] }));
const address: Address = { zip: "x" };
show(validate(address));
const page: Page<Line> = { items: [{ id: 1, quantity: 1 }] };
show(validate(page));
show(validate([new Line(), odd()]));
show(validate(new Period(2, 1)));
show(validate(Period, { from: 2, to: 1, ordered: true }));
