import { createContextSync, Service } from "hairspring";

class Text {
  static readonly encoding = "utf8";
}
type PayloadOf<Kind> = Kind extends typeof Text ? string : Uint8Array;

class Message<Kind = typeof Text, Payload = PayloadOf<Kind>> {
  constructor(readonly payload: Payload) {}
}

@Service
class Reader {
  constructor(
    readonly first: Message,
    readonly second: Message<number>,
  ) {}
}

const text = new Message<typeof Text, string>("hello");
const bytes = new Message<number, Uint8Array>(Uint8Array.of(1, 2));
const { first, second } = createContextSync([Reader], { beans: { text, bytes } }).get(Reader);
console.log(first.payload, second.payload.length);
