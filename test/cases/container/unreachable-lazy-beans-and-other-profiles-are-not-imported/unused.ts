import { Component, Lazy } from "hairspring";
console.log("loaded");
@Component
@Lazy
export class Unused {}
