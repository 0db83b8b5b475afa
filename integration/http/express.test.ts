import * as assert from "uvu/assert";
import { requestScopeSuite } from "../../test/http/suite.js";
import { compileWithFrameworks } from "./install.js";

const versions = {
  "Express 5": await compileWithFrameworks("express.ts"),
  "Express 4": await compileWithFrameworks("express.ts", { express: "express4" }),
};

for (const [name, start] of Object.entries(versions)) {
  const { check, run } = requestScopeSuite(name, start);

  check("a session follows the cookie of express-session", async ({ send }) => {
    const [cookie] = (await send("/cookie/add", "a")).headers["set-cookie"]![0].split(";");
    assert.is((await send("/cookie/add", "b")).text, "b");
    assert.is((await send("/cookie/add", "c", { headers: { cookie } })).text, "a,c");
  });

  check("the scope closes if the client left before it was opened", async ({ open, probe }) => {
    const { request } = open("/late/who", "a");
    await probe.until("waiting");
    request.destroy();
    await probe.until("closed a");
  });

  check("used again, the middleware returns to the request's scope", async ({ send, probe }) => {
    const first = send("/batched/who", "a");
    await probe.until("batched a");
    assert.equal([(await send("/batched/who", "b")).text, (await first).text], ["b", "a"]);
    await Promise.all([probe.until("closed a"), probe.until("closed b")]);
    assert.equal(probe.marks.toSorted(), ["batched a", "batched b", "closed a", "closed b"]);
  });

  check("request.route is still the route", async ({ send }) => assert.is((await send("/route", "a")).text, "/route"));

  run();
}
