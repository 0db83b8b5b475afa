import { PostConstruct, PreDestroy, createContext, type EventPublisher, type ApplicationContext } from "hairspring";
import { Opened, type Menu, type Shell, type Slow } from "./shell.js";
class Edit implements Menu {
  id = "edit";
  @PreDestroy stop() {
    console.log("route");
  }
}
export class Page {
  constructor(
    readonly menus: Menu[],
    readonly slow: Slow,
    readonly events: EventPublisher,
  ) {}
  @PostConstruct async open() {
    await this.events.publish(new Opened());
  }
}
export const open = (parent: ApplicationContext<Shell>) => createContext([Edit, Page], { parent });
