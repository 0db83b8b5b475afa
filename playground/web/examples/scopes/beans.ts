import {
  Component,
  Controller,
  Lazy,
  PreDestroy,
  Scope,
  Service,
  type Provider,
} from "hairspring";

export class Visitor {
  constructor(readonly name: string) {}
}

let tickets = 0;

@Component
@Scope("prototype")
export class Ticket {
  readonly number = ++tickets;
}

@Service
@Lazy
export class Catalogue {
  constructor() {
    console.log("The catalogue loads, once.");
  }
}

@Service
@Scope("request")
export class Basket {
  readonly items: string[] = [];
  constructor(
    readonly visitor: Visitor,
    readonly catalogue: Catalogue,
  ) {}

  @PreDestroy
  leave() {
    console.log(`${this.visitor.name} leaves with`, this.items);
  }
}

@Controller
export class Counter {
  // Ask for a plain Basket here, and the compiler objects.
  constructor(
    private basket: Provider<Basket>,
    private ticket: Provider<Ticket>,
  ) {}

  order(item: string) {
    this.basket().items.push(`${item} #${this.ticket().number}`);
  }
}
