import { Component, ContextStartedEvent, EventListener, createContext } from "hairspring";
import { DurableEventListener } from "hairspring/jobs";
import { Async } from "hairspring/schedule";

class Fine {}
class WithFunction {
  constructor(readonly pay: () => void) {}
}
class WithSecret {
  #cents = 1;
}
class WithAccessor {
  accessor cents = 1;
}
class WithAnything {
  details: Record<string, unknown> = {};
}
class WithPromise {
  lines: { price: Promise<number> }[] = [];
}
interface Mailer {
  send(): void;
}
class WithService {
  mailer?: Mailer;
}
class Failure extends Error {}
interface Shape {
  id: string;
}

@Component
class Listeners {
  @DurableEventListener a(_event: WithFunction) {}
  @DurableEventListener b(_event: WithSecret) {}
  @DurableEventListener c(_event: WithAccessor) {}
  @DurableEventListener d(_event: WithAnything) {}
  @DurableEventListener e(_event: WithPromise) {}
  @DurableEventListener f(_event: WithService) {}
  @DurableEventListener g(_event: Failure) {}
  @DurableEventListener h(_event: Shape) {}
  @DurableEventListener i() {}
  @DurableEventListener j(_event: ContextStartedEvent) {}
  @DurableEventListener @EventListener k(_event: Fine) {}
  @DurableEventListener @Async l(_event: Fine) {}
  @DurableEventListener({ name: "listeners.l" }) m(_event: Fine) {}
  @DurableEventListener({ name: "two words" }) n(_event: Fine) {}
  @DurableEventListener({ retries: -1 }) o(_event: Fine) {}
}

await createContext();
