import { Component, PreDestroy, createContextSync } from "hairspring";
@Component
class Stream {
  size = 1;
  @PreDestroy stop() {
    console.log("stop");
  }
}
const app = createContextSync();
void app.close();
