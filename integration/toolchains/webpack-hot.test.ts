import { test } from "uvu";
import webpack from "webpack";
import forWebpack from "hairspring/webpack";
import { checkHotReload } from "../../test/hosts/suites/hot-reload.js";
import { installed } from "./projects.js";

const typeScript = { loader: installed("ts-loader"), options: { transpileOnly: true } };
const hot = () => new webpack.HotModuleReplacementPlugin();

test("under webpack's plugin, a hot update closes the old context", () =>
  checkHotReload((settings) => webpack({ ...settings, plugins: [forWebpack(), hot()] }), [typeScript]));

test("under webpack with hairspring/loader, a hot update closes the old context", () =>
  checkHotReload((settings) => webpack({ ...settings, plugins: [hot()] }), [typeScript, "hairspring/loader"]));

test.run();
