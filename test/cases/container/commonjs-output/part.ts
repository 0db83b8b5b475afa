import { Component } from "hairspring";
@Component
class Part {
  constructor() {
    console.log("part");
  }
}
