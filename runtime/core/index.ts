export { ContextClosingEvent, ContextStartedEvent, type SmartLifecycle } from "../lifecycle/contracts.js";
export { bindToScope } from "./ambient-scope.js";
export type { AnnotatedMethod } from "./annotated-methods.js";
export * from "./annotations.js";
export * from "./context.js";
export type * from "./contracts.js";
export { HairspringError } from "./error.js";
export type { Annotation, Class, Marker } from "./markers.js";
export type { DataSize, Duration } from "./units.js";
