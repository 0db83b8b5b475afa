import { Component, createContextSync } from "hairspring";
@Component
export class Tool {}
createContextSync([]);
