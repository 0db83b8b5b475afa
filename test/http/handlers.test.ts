import { test } from "uvu";
import * as assert from "uvu/assert";
import { holdForHandler } from "../../runtime/http/node-exchange.js";

test("a handler that a library's setter has wrapped reports its error once", async () => {
  const reported = [];
  // As express-async-errors changes the layers of Express 4.
  class Layer {
    #handle;
    get handle() {
      return this.#handle;
    }
    set handle(handler) {
      this.#handle = (request) => {
        const result = handler(request);
        result.catch((error) => reported.push(error));
        return result;
      };
    }
  }
  const layer = new Layer();
  layer.handle = () => Promise.reject("failed");
  holdForHandler(layer, "handle");
  await layer.handle({}).catch(() => {});
  assert.equal(reported, ["failed"]);
});

test.run();
