export class Part {
  name = "";
  tags: string[] = [];
  inner?: Part;
  open() {
    console.log("open", this.name);
  }
  begin() {
    console.log("begin", this.name);
  }
  close() {
    console.log("close", this.name);
  }
}
export class Ticket {}
export abstract class Desk {
  abstract next(): Ticket;
  other(): Ticket | undefined {
    return undefined;
  }
}
export class Left {
  right?: Right;
}
export class Right {
  left?: Left;
}
