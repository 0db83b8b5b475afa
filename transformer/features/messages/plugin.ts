// `@MessageBundles`, and the codes that the program asks for.
import { annotationsNamed } from "../../model/constants.js";
import { ON_CLASS } from "../../resolve/places.js";
import type { PluginFactory } from "../plugin.js";
import { addMessageSource, bundlesOf, type Bundle } from "./resolve/bundles.js";
import { checkCodes } from "./resolve/codes.js";

export const messages: PluginFactory = (project, report) => {
  const everyBundle: Bundle[] = [];
  return {
    placement: [{ annotations: ["MessageBundles"], ...ON_CLASS }],
    join(draft) {
      const bundles: Bundle[] = [];
      return {
        configure(_bean, declaration) {
          bundles.push(...annotationsNamed(declaration, "MessageBundles").flatMap((each) => bundlesOf(draft, each)));
        },
        prepare() {
          if (bundles.length > 0) addMessageSource(draft, bundles);
          everyBundle.push(...bundles);
        },
      };
    },
    check: (contexts) =>
      checkCodes(
        project,
        contexts.flatMap(({ variants }) => variants),
        everyBundle,
        report,
      ),
  };
};
