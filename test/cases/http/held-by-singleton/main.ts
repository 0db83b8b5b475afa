import type { IncomingMessage } from "node:http";
import { createContext, Service } from "hairspring";
import { requestScope } from "hairspring/http";

@Service
class Audit {
  constructor(request: IncomingMessage) {}
}

requestScope(await createContext(), () => {});
