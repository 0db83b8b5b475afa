import { Component, createContext } from "hairspring";
export const title = "shop";
await createContext();
@Component
class Below {}
