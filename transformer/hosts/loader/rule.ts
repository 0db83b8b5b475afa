/** A rule for webpack or Rspack. Listed last, it runs first, and so gets the file as it is on the disk. */
export function loaderRule(loader: string, options: object): object {
  return {
    test: /\.([cm]?[jt]s|[jt]sx)$/,
    exclude: /[\\/]node_modules[\\/]/,
    enforce: "pre",
    use: [{ loader, options }],
  };
}
