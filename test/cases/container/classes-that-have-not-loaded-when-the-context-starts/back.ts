import { Component } from "hairspring";
import { title } from "./main.js";
@Component
export class Back {
  name = () => title;
}
