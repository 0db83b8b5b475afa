import { test } from "uvu";
import { testWatch } from "../../test/hosts/suites/rebuilds.js";
import { CLASSIC, TSPC } from "../../test/support/builders.js";
import { OLD_TSPC } from "./builders.js";

testWatch(CLASSIC, "build", 34);
testWatch(TSPC, "build", 34);
testWatch(OLD_TSPC, "buildAll", 17);

test.run();
