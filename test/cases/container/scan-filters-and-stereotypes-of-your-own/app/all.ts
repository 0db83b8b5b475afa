import { Component } from "hairspring";
import { Job, Plugin, UseCase } from "../marks.js";
@UseCase
export class Buy {}
@Plugin
export class Search {}
export class Nightly extends Job {}
@Component
export class Banned {}
