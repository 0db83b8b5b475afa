import { Component } from "hairspring";

@Component
export class Tool {
  constructor() {
    console.log("tool");
  }
}
