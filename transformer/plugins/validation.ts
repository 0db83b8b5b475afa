// Constraints, `@Validated`, and the calls of `validate`, `bind` and `schemaOf`.
import { addCarriedRules, rewriteCall } from "../emit/validation/edits.js";
import { argumentsOf, ours } from "../model/types.js";
import { checkMethods, checkSettings } from "../resolve/validation/beans.js";
import { compileCalls } from "../resolve/validation/calls.js";
import { ValidationContext } from "../resolve/validation/context.js";
import { checkGroups } from "../resolve/validation/groups.js";
import { checkPlacement } from "../resolve/validation/placement.js";
import { programRules } from "../resolve/validation/program.js";
import type { PluginFactory } from "./plugin.js";

export const validation: PluginFactory = (project, report) => {
  const program = programRules(project, report);
  const calls = compileCalls(program);
  return {
    join(draft) {
      const context = new ValidationContext(draft, program);
      return {
        provide: (type) => argumentsOf(type, ours("ValidationContext")) && context.bean(),
        weave() {
          for (const bean of draft.beans.filter(({ role }) => role === "declared")) {
            checkMethods({ draft, program, context }, bean);
            checkSettings({ draft, program, context }, bean);
          }
        },
      };
    },
    check() {
      checkPlacement(project, program.classes, program.newUnit);
      checkGroups(program, calls);
    },
    rewrite(editors) {
      for (const [declaration, { rules }] of program.carried) addCarriedRules(editors, declaration, rules);
      for (const call of calls) rewriteCall(editors, call);
    },
  };
};
