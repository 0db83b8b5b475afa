import { Component } from "hairspring";
@Component
class Whole {
  constructor() {
    console.log("whole");
  }
}
export = Whole;
