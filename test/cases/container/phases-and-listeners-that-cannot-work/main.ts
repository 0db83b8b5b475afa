import { Component, ContextStartedEvent, EventListener, Scope, createContextSync } from "hairspring";
import type { SmartLifecycle } from "hairspring";

class Changed<T> {
  constructor(readonly value: T) {}
}

@Component
@Scope("request")
class Poller implements SmartLifecycle {
  start() {}
  stop() {}
  @EventListener up(_: ContextStartedEvent) {}
}

@Component
class Server implements SmartLifecycle {
  async start() {}
  stop() {}
  @EventListener some(_: Changed<string>) {}
  @EventListener all(_: Changed<unknown>) {}
}

createContextSync().openScope("request");
