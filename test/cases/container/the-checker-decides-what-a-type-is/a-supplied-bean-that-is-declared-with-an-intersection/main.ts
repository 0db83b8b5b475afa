// A supplied bean that is declared with an intersection alias matches that alias.
import { Service, createContext } from "hairspring";
interface Call {
  url: string;
}
type SignedCall = Call & { user: string };
@Service
class Greeter {
  constructor(call: SignedCall) {
    console.log(call.user);
  }
}
const call: SignedCall = { url: "/", user: "ann" };
await createContext([Greeter], { beans: { call } });
