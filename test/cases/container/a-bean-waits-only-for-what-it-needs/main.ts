import { Component, Scope, PostConstruct, createContext } from "hairspring";
let release!: () => void;
const gate = new Promise<void>((resolve) => (release = resolve));
@Component
class Slow {
  @PostConstruct async start() {
    await gate;
    console.log("slow");
  }
}
@Component
class Fast {
  @PostConstruct async start() {
    console.log("fast");
  }
}
@Component
@Scope("prototype")
class Through {
  constructor(readonly fast: Fast) {}
}
@Component
class Opener {
  constructor(_: Through) {
    console.log("opener");
    release();
  }
}
@Component
class Last {
  constructor(_a: Slow, _b: Opener) {
    console.log("last");
  }
}
await createContext();
