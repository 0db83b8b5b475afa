// integration/compilers runs the same suites on ts-patch, and on TypeScript 5.9 and 6.
import { test } from "uvu";
import { NATIVE } from "../support/builders.js";
import { testErrors } from "./suites/errors.js";
import { testFormats } from "./suites/formats.js";
import { testWatch } from "./suites/rebuilds.js";

testErrors(NATIVE);
testFormats(NATIVE);
testWatch(NATIVE, "build", 17);

test.run();
