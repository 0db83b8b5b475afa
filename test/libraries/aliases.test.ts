// A library's constants and functions that stand for annotations.
import { test } from "uvu";
import * as assert from "uvu/assert";
import { build } from "../support/build.js";
import { SEALED, installed, publish } from "./support.js";

test("a library's constant that holds an annotation means it, and any other decorator typed as one is reported", async () => {
  const library = publish(
    {
      "index.ts": `import { Scope, Service, annotation } from "hairspring";
        export const Role = annotation<string>();
        export const AdminOnly = Role("admin");
        export const Named = Service;
        export const Fresh = Scope("prototype");
        export const marks = { Guest: Role("guest") };`,
    },
    SEALED,
  );
  const built = build({
    ...installed(library),
    "main.ts": `import { createContext } from "hairspring";
      import { Aspect, Before, type JoinPoint } from "hairspring/aop";
      import { AdminOnly, Fresh, Named, Role, marks } from "@acme/billing";
      @Aspect class Guard { @Before("@annotation(Role)") check(point: JoinPoint<string>) { console.log(point.annotation); } }
      @Named("people") @Fresh class Users { @AdminOnly wipe() {} @marks.Guest browse() {} }
      const app = await createContext();
      app.get<Users>("people").wipe();
      console.log(app.get(Users) === app.get(Users));`,
  });
  assert.equal(
    built.diagnostics.map(({ name }) => name),
    ["unknown-annotation"],
  );
  assert.is(await built.stdout(), "admin\nfalse\n");
});

test.run();
