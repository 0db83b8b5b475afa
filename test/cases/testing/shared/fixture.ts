import { Component, PreDestroy } from "hairspring";
import { sharedContext } from "hairspring/test";

@Component
export class Counter {
  count = 0;
  constructor() {
    console.log("started");
  }
  @PreDestroy stop() {
    console.log("stopped at", this.count);
  }
}
@Component
export class Label {
  text = "label";
}

export const app = sharedContext([Counter, Label]);
