// hairspring/loader, with what Next.js needs besides. Only hairspring/next names this file.
import type { LoaderContext } from "../loader/context.js";
import { runLoader } from "../loader/run.js";
import { closingOnReload } from "../modules/hot-reload.js";
import { forServerBundles } from "./server-bundles.js";

export interface NextLoaderOptions {
  readonly tsconfig?: string;
  readonly isServer: boolean;
  readonly isDevelopment: boolean;
}

export default function loader(this: LoaderContext, source: string): void {
  const { tsconfig, isServer, isDevelopment } = this.getOptions() as NextLoaderOptions;
  const layer = this._compilation && String(this._module?.layer);
  const amendments = isServer ? [forServerBundles(isDevelopment, layer)] : isDevelopment ? [closingOnReload()] : [];
  runLoader(this, source, { tsconfig, amendments });
}
