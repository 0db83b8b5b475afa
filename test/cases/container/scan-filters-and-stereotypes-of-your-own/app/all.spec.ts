import { Component } from "hairspring";
@Component
export class Fake {}
