import awilix from "./awilix.mjs";
import hairspring from "./hairspring.mjs";
import handWritten from "./hand-written.mjs";
import inversify from "./inversify.mjs";
import needle from "./needle.mjs";
import nestjs from "./nestjs.mjs";
import tsyringe from "./tsyringe.mjs";
import typedInject from "./typed-inject.mjs";
import wessberg from "./wessberg.mjs";

export const peers = [typedInject, needle, wessberg, awilix, tsyringe, inversify, nestjs];
export const contenders = [hairspring, handWritten, ...peers];
