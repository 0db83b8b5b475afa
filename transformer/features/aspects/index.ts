export { giveAdvice, type PointcutSource } from "./model.js";
export { aspects } from "./plugin.js";
export { createPointcutCompiler } from "./pointcuts/compile.js";
export { type Pointcut } from "./pointcuts/pointcut.js";
export { pointcutIn } from "./pointcuts/sources.js";
export { globMatcher } from "./pointcuts/wildcards.js";
export { bindingsOf } from "./pointcuts/bindings.js";
