// The search for properties under which a point has no bean, or two.
import { test } from "uvu";
import * as assert from "uvu/assert";
import { conditionHolds } from "../../runtime/config/conditions.js";
import { findSetting } from "../../transformer/model/conditions.js";

test("the search agrees with trying every setting", () => {
  let seed = 1;
  const below = (limit: number) => (seed = (seed * 48271) % 2147483647) % limit;
  const some = (least: number, most: number, make) => Array.from({ length: least + below(most - least + 1) }, make);
  const condition = () => ({
    key: "abc"[below(3)],
    havingValue: [undefined, "x", "X", "y", "false"][below(5)],
    matchIfMissing: below(3) === 0,
  });
  const conditions = () => some(1, 2, () => some(1, 2, condition));
  const values = [undefined, "x", "y", "false", "z"];
  const settings = values.flatMap((a) => values.flatMap((b) => values.map((c) => ({ a, b, c }))));
  for (let round = 0; round < 500; round++) {
    const [holding, failing] = [some(0, 3, conditions), some(0, 3, conditions)];
    const fits = (setting) => {
      const holds = (lists) => lists.some((list) => list.every((each) => conditionHolds(each, setting[each.key])));
      return holding.every(holds) && !failing.some(holds);
    };
    const found = findSetting(holding, failing);
    assert.is(found !== undefined, settings.some(fits));
    if (found) assert.ok(fits(Object.fromEntries(found)));
  }
});

test("sixty switches under a common one are not tried in combination", () => {
  const under = (condition) => [[{ key: "feature" }, condition]];
  const switches = Array.from({ length: 60 }, (_, index) => under({ key: `switch${index}`, havingValue: "on" }));
  const opposites = [{ key: "last" }, { key: "last", havingValue: "false", matchIfMissing: true }].map(under);
  assert.is(findSetting([[[{ key: "feature" }]]], [...switches, ...opposites]), undefined);
});

test.run();
