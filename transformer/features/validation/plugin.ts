// Constraints, `@Validated`, and the calls of `validate`, `bind` and `schemaOf`.
import { argumentsOf, ours } from "../../model/types.js";
import type { PluginFactory } from "../plugin.js";
import { printCheckUnit } from "./emit/checks.js";
import { addCarriedRules, rewriteCall } from "./emit/edits.js";
import { namesIn } from "./emit/names.js";
import { checkMethods, checkSettings, type Setting } from "./resolve/beans.js";
import { compileCalls } from "./resolve/calls.js";
import { ValidationContext } from "./resolve/context.js";
import { checkGroups } from "./resolve/groups.js";
import { VALIDATION_PLACEMENT } from "./resolve/placement.js";
import { programRules } from "./resolve/program.js";
import { checkUncheckedRules } from "./resolve/unchecked.js";

export const validation: PluginFactory = (project, report) => {
  const program = programRules(project, report);
  const calls = compileCalls(program);
  return {
    placement: VALIDATION_PLACEMENT,
    join(draft) {
      const context = new ValidationContext(draft, program);
      const setting: Setting = {
        draft,
        program,
        context,
        printChecks: (rules, file) => printCheckUnit(rules, namesIn(file)),
      };
      return {
        provide: (type) => argumentsOf(type, ours("ValidationContext")) && context.bean(),
        weave() {
          for (const bean of draft.beans.filter(({ role }) => role === "declared")) {
            checkMethods(setting, bean);
            checkSettings(setting, bean);
          }
        },
      };
    },
    check() {
      checkUncheckedRules(project, program.classes, program.newUnit);
      checkGroups(program, calls);
    },
    rewrite(editors) {
      for (const [declaration, { rules }] of program.carried) addCarriedRules(editors, declaration, rules);
      for (const call of calls) rewriteCall(editors, call);
    },
  };
};
