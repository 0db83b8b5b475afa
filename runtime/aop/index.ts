export * from "./annotations.js";
export type * from "./join-point.js";
