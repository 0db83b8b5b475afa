import { Service, createContext } from "hairspring";
import { Transactional } from "hairspring/tx";
import * as billing from "./billing/errors.js";
import { Store } from "./store.js";

class Business extends Error {}
class Fatal extends Business {}
class Minor extends Fatal {}
class Mistyped extends TypeError {
  override name = "Mistyped";
}

@Service
class Shop {
  @Transactional({
    rollbackFor: ["Fatal"],
    noRollbackFor: [
      Business,
      Minor,
      RangeError,
      "Declined",
      "billing.Expired",
      "Unexported",
      "TypeError",
      "AbortError",
    ],
  })
  async fail(error: unknown) {
    throw error;
  }
}

const shop = (await createContext()).get(Shop);
const kept = [
  new Business(),
  new Minor(),
  new RangeError(),
  new billing.Declined(),
  new billing.Expired(),
  billing.unexported,
  new Mistyped(),
  AbortSignal.abort().reason,
];
for (const error of [...kept, new Fatal(), new Error(), "text"]) await shop.fail(error).catch(() => {});

{
  class Local extends Error {}
  class Inner {
    @Transactional({ noRollbackFor: ["Local"] }) async fail() {
      throw new Local();
    }
  }
  await (
    await createContext([Store, Inner])
  )
    .get(Inner)
    .fail()
    .catch(() => {});
}
