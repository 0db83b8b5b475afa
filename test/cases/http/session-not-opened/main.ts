import { Component, createContext, Scope } from "hairspring";
import { requestScope } from "hairspring/http";

@Component
@Scope("session")
class Basket {}

const context = await createContext();
requestScope(context, () => context.get(Basket));
requestScope(context, () => context.get(Basket), { locale: () => "de" });
