import { Component, type Value } from "hairspring";
import type { Resource } from "hairspring/resources";
@Component
export class Shop {
  constructor(readonly near: Value<Resource, "./near.txt">) {}
}
