import { createContext } from "hairspring";
interface Missing {
  x: 1;
}
class First {
  constructor() {
    console.log("built");
  }
}
class Second {
  constructor(readonly missing: Missing) {}
}
await createContext([First, Second]).catch((error) => console.log(error.code));
await createContext(First);
