import { test } from "uvu";
import { testErrors } from "../../test/hosts/suites/errors.js";
import { testFormats } from "../../test/hosts/suites/formats.js";
import { CLASSIC, TSPC } from "../../test/support/builders.js";
import { OLD_CLASSIC, OLD_TSPC } from "./builders.js";

for (const builder of [TSPC, OLD_TSPC, CLASSIC]) testErrors(builder);
for (const builder of [TSPC, OLD_TSPC, CLASSIC, OLD_CLASSIC]) testFormats(builder);

test.run();
