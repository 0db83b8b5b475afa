// What generated code imports. Compiled libraries hold such imports, so these names stay; they are not for hand-written code.
export { required, withoutAbsent } from "./absence.js";
export { asyncPrototype, lazyAsync, waitFor } from "./async-beans.js";
export { bottomUp } from "./bottom-up.js";
export { cycleMember } from "./cycles.js";
export { disposeOnClose } from "./disposal.js";
export { failedBuild } from "./errors.js";
export { eventPublisher } from "./events.js";
export { lazy, nonReentrant } from "./lazy.js";
export { enableGetAsync, enableNames } from "./lookups.js";
export { joinParent } from "./parent.js";
export { assertNotReplaced } from "./post-processing.js";
export { asyncProductOf, productOf, syncProduct } from "./products.js";
export { byProfiles } from "./profiles.js";
export { provider } from "./providers.js";
export { ambientScope, callInScope, enableScopes } from "./scope.js";
export { scoped, scopedAsync, suppliedToScope } from "./scoped-beans.js";
export { start, startSync } from "./start.js";
export { subclass } from "./subclass.js";
