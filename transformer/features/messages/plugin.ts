// `@MessageBundles`, and the codes that the program asks for.
import { printPlain } from "../../emit/expressions.js";
import { annotationsNamed } from "../../model/constants.js";
import { ON_CLASS } from "../../resolve/places.js";
import type { PluginFactory } from "../plugin.js";
import { addMessageSource, bundlesOf, declarationIn, declaredBundles, type Bundle } from "./resolve/bundles.js";
import { checkCodes } from "./resolve/codes.js";
import { compileInclusion, readInclusions } from "./resolve/on-demand.js";

export const messages: PluginFactory = (project, report) => {
  const everyBundle: Bundle[] = [];
  const inclusions = readInclusions({ project, report });
  return {
    placement: [{ annotations: ["MessageBundles"], ...ON_CLASS }],
    join(draft) {
      const bundles: Bundle[] = [];
      return {
        configure(_bean, declaration) {
          bundles.push(
            ...annotationsNamed(declaration, "MessageBundles").flatMap((each) =>
              bundlesOf(draft, inclusions, declarationIn(draft, each)),
            ),
          );
        },
        prepare() {
          bundles.push(...declaredBundles.of(draft).declarations.flatMap((each) => bundlesOf(draft, inclusions, each)));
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
    rewrite(editors) {
      const bundled = everyBundle.flatMap(({ files }) => files ?? []);
      for (const inclusion of inclusions) {
        const { location } = inclusion.call;
        const editor = editors.of(location.file);
        editor.dependsOnProgram = true;
        editor.replace(location, printPlain(compileInclusion({ project, report }, inclusion, bundled), editor));
      }
    },
  };
};
