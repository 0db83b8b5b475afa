import { Component, createContextSync } from "hairspring";
import { Scheduled } from "hairspring/schedule";

@Component
class Beat {
  @Scheduled({ fixedDelayMs: 60_000 }) run() {
    console.log("ran");
    void context.close();
  }
}

const context = createContextSync();
console.log("started");
