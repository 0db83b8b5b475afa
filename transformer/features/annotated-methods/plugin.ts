// `AnnotatedMethod<typeof A, F>[]`.
import type { PluginFactory } from "../plugin.js";
import { methodsFor } from "./resolve/methods.js";
import { readRequest } from "./resolve/request.js";

export const annotatedMethods: PluginFactory = () => ({
  join: (draft) => ({
    answer(point) {
      const request = readRequest(point, draft.report);
      return request && methodsFor(draft, request);
    },
  }),
});
