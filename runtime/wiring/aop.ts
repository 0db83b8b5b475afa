// What generated code calls to weave methods.
export { decoratedClass, decoratedMethod } from "../aop/decorated.js";
export { joinPointClass, argumentList, unknownAnnotation } from "../aop/join-point-class.js";
export { asPromise, rejected } from "../aop/promises.js";
export { weaveFields, weaveProduct, wovenClass } from "../aop/weaving.js";
