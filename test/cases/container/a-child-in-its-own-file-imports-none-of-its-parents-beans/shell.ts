import { Configuration, Import, Lazy, PostConstruct, PreDestroy, EventListener } from "hairspring";
export interface Menu {
  id: string;
}
export class Opened {}
class Home implements Menu {
  id = "home";
  @EventListener on(_: Opened) {
    console.log("heard");
  }
  @PreDestroy stop() {
    console.log("shell");
  }
}
@Lazy
export class Slow {
  @PostConstruct async start() {}
}
@Configuration
@Import(Home, Slow)
export class Shell {}
