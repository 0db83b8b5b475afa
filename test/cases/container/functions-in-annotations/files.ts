import { Service } from "hairspring";
import { NotBlank, validate } from "hairspring/validation";
import { ByConstant, Composed, Guarded, Nobody, admins, only } from "./rules.js";

class Login {
  @NotBlank user = "";
}
const onlyBob = only("bob");
function named(user: string) {
  return user === "ann";
}

function withAudit(Base: new () => object) {
  class Audited extends Base {
    @Guarded({ allow: (user) => admins.has(user) }) mixed() {}
  }
  return Audited;
}
class Root {}

@Service
export class Files extends withAudit(Root) {
  @Guarded({ allow: (user) => admins.has(user) }) arrow() {}
  @Guarded({
    allow(user) {
      return user === later;
    },
  })
  method() {}
  @Guarded({ allow: (user) => validate(Login, { user }).length === 0 }) compiledCall() {}
  @Guarded({ allow: named }) byName() {}
  @Guarded({ allow: onlyBob }) computed() {}
  @ByConstant constant() {}
  @Nobody alias() {}
  @Composed composed() {}
}
const later = "bob";
