import { Component, createContext } from "hairspring";
import type { Rule } from "./rulse.js";
@Component
class Tax implements Rule {}
await createContext();
