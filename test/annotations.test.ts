import { test } from "uvu";
import * as assert from "uvu/assert";
import { Autowired, Scope, Service, annotation, createContext, createContextSync } from "hairspring";

test("annotations that were not compiled leave a class as it is", () => {
  const Timed = annotation<{ unit: string }>();
  @Service
  @Scope("prototype")
  class Greeter {
    @Autowired({ required: false }) name = "world";
    @Timed({ unit: "ms" }) greet() {
      return `hello ${this.name}`;
    }
  }
  assert.is(new Greeter().greet(), "hello world");
});

test("a context that was not compiled says how to set the compiler up", () => {
  for (const create of [createContext, createContextSync]) {
    assert.throws(
      () => create(),
      (error: any) => error.code === "not-compiled" && error.message.includes("hairspring build"),
    );
  }
});

test.run();
