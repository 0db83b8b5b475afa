import { Component, Profile } from "hairspring";
console.log("loaded");
@Component
@Profile("prod")
export class Prod {}
