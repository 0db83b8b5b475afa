import { test } from "uvu";
import { testIncremental } from "../../test/hosts/suites/rebuilds.js";
import { NATIVE, TSPC } from "../../test/support/builders.js";
import { OLD_TSPC } from "./builders.js";

testIncremental(NATIVE, "buildAll", 34);
testIncremental(OLD_TSPC, "build", 17);
testIncremental(TSPC, "buildAll", 17);

test.run();
