// A parameter with a default value keeps it where its type can match no bean.
import { Service, createContext } from "hairspring";
@Service
class Memo {
  constructor(readonly entries = new Map<string, unknown>()) {}
}
console.log((await createContext()).get(Memo).entries.size);
