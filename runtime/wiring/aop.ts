// What generated code calls to weave methods.
export { decoratedClass, decoratedMethod } from "../aop/decorated.js";
export { hookTable, hookedClass, hookedFields, hookedProduct } from "../aop/hooked-beans.js";
export { hook, hookField, hookMethod } from "../aop/hooks.js";
export { joinPointClass, argumentList, unknownAnnotation } from "../aop/join-point-class.js";
export { asPromise, rejected } from "../aop/promises.js";
export { isWoven, weaveFields, weaveProduct, wovenClass } from "../aop/weaving.js";
