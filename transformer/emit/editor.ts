// Edits the text of the project's files.
import type { Edit, RewrittenFile } from "../compilation.js";
import type { Reference } from "../model/declarations.js";
import type { EditedImports, PlannedLoads } from "../model/links.js";
import type { Location } from "../model/location.js";
import { once } from "../model/once.js";
import type { ImportBinding, ImportStatement, Project, SourceModule } from "../model/project.js";
import { hiddenExportName, printImport, printRemainder, specifierFor } from "./imports.js";
import { NamePool } from "./names.js";
import { rewrittenFile } from "./rewritten.js";
import { printAccess } from "./syntax.js";

type Range = Pick<Location, "start" | "end">;

export class FileEditor {
  /** Set it where other files shape an edit. */
  dependsOnProgram = false;
  readonly #edits: Edit[] = [];
  /** One byte for each character of the user's, set where it is gone. */
  readonly #removed: Uint8Array;
  readonly #importedNames: ReadonlySet<string>;
  readonly #imports = new Map<string, Map<string, string>>();
  readonly #reused = new Set<string>();
  readonly #statements = once(() => new Map(this.module.outline.imports.map((each) => [each.specifier, each])));
  /** By the offset at which each begins. */
  readonly #moves = new Map<number, { readonly edit: Edit; readonly standIn: string }>();
  readonly #hiddenExports = new Set<string>();
  readonly #appended: string[] = [];
  readonly #localPools: NamePool[] = [];
  readonly #names = new NamePool((name) => this.#isUsers(name) || this.#localPools.some((pool) => pool.has(name)));
  #firstCall = Infinity;

  constructor(
    readonly module: SourceModule,
    private readonly editors: Editors,
  ) {
    this.#importedNames = new Set(module.outline.imports.flatMap(({ bindings }) => bindings.map(({ name }) => name)));
    this.#removed = new Uint8Array(module.text.length);
  }

  /** A name for something at the top level of the file. */
  uniqueName(hint: string): string {
    return this.#names.take(hint);
  }

  /** Names for the inside of one generated function. */
  localNames(): NamePool {
    const pool = new NamePool((name) => this.#isUsers(name) || this.#names.has(name));
    this.#localPools.push(pool);
    return pool;
  }

  /** Imports an export of a package, or of a file given by its absolute path. */
  importName(module: string, exported: string, hint = exported): string {
    const own = this.#usersImport(this.#specifierFor(module), exported);
    if (own) return own;
    const locals = this.#imports.get(module) ?? new Map<string, string>();
    if (!locals.has(exported)) this.#imports.set(module, locals.set(exported, this.uniqueName(hint)));
    return locals.get(exported)!;
  }

  /** Code for a global, even where the file declares the same name. */
  global(name: string): string {
    const isHidden = this.module.outline.declares(name) || this.#importedNames.has(name) || this.#names.has(name);
    return isHidden ? `globalThis.${name}` : name;
  }

  /** Code for a user's class or constant, which is imported, and exported from its file, as needed. */
  reference({ location, path, placement }: Reference): string {
    const [first, ...rest] = path;
    let root = first ?? "";
    if (placement.kind === "global") root = this.global(root);
    if (placement.kind === "package") root = this.importName(placement.specifier, placement.exportName, first);
    if (placement.kind === "module" && (location.file !== this.module.path || first === undefined)) {
      const exported = placement.exportName ?? this.editors.of(location.file).exportHidden(root);
      root = this.importName(location.file, exported, first ?? "Default");
    }
    return root + rest.map((name) => printAccess(name)).join("");
  }

  /** Exports one of the file's own names for generated code, and gives the name of the export. */
  exportHidden(name: string): string {
    this.#hiddenExports.add(name);
    return hiddenExportName(name);
  }

  /** Does nothing within what is already gone. */
  replace({ start, end }: Range, code: string): void {
    if (this.#removed[start] && this.#removed[end - 1]) return;
    if (start === end) return this.insert(start, code);
    this.#removed.fill(1, start, end);
    if (code === "") return void this.#edits.push({ kind: "remove", start, end, code });
    this.#edits.push({ kind: "replace", start, end, code });
    this.#firstCall = Math.min(this.#firstCall, start);
  }

  /** Removes a stretch, but for what is moved out of it. */
  erase({ start, end }: Range): void {
    const moved = [...this.#moves.values()].map(({ edit }) => edit).sort((a, b) => a.start - b.start);
    let from = start;
    for (const kept of moved) {
      if (kept.start < from || end < kept.end) continue;
      this.replace({ start: from, end: kept.start }, "");
      from = kept.end;
    }
    this.replace({ start: from, end }, "");
  }

  /** Moves text to an offset before it, between `code` and `closing`. `standIn` takes its place unless that is erased. */
  move({ start, end }: Range, offset: number, [code, closing]: readonly [string, string], standIn: string): void {
    this.#moves.set(start, { edit: { kind: "move", start, end, code, destination: { offset, closing } }, standIn });
  }

  insert(offset: number, code: string): void {
    this.#edits.push({ kind: "insert", start: offset, end: offset, code });
  }

  /** Adds a statement at the end of the file. It runs last, so make it a declaration that is hoisted. */
  append(code: string): void {
    this.#appended.push(code);
  }

  /** What the edits so far do to the file's imports. */
  imports(): EditedImports {
    return {
      keepsBinding: ({ location }) => {
        const { bindings } = this.#statementAt(location);
        const kept = bindings.filter((binding) => !this.#isSpent(binding));
        return kept.length === bindings.length || kept.some(({ typeOnly }) => !typeOnly);
      },
      keepsUse: ({ end }) => !this.#removed[end - 1],
      takesUp: ({ binding }) => this.#reused.has(binding),
      generated: [...this.#imports.keys()],
    };
  }

  finish({ restored, preloads }: PlannedLoads): RewrittenFile {
    const { outline, path, text, classes } = this.module;
    for (const [start, { edit, standIn }] of this.#moves) {
      if (this.#removed[start]) continue;
      if (!this.#removed[start - 1]) this.insert(start, standIn);
      this.#edits.push(edit);
    }
    let isModule = outline.hasExports;
    for (const statement of outline.imports) {
      const kept = statement.bindings.filter((binding) => !this.#isSpent(binding));
      const { start, end } = statement.location;
      isModule ||= kept.length > 0 || statement.bindings.length === 0;
      if (kept.length < statement.bindings.length)
        this.#edits.push({ kind: "replace", start, end, code: printRemainder(statement, kept) });
    }
    for (const link of restored) {
      const { location, tail } = this.#statementAt(link.location);
      // Only the build may understand a path alias, where the wiring's way to name a file works everywhere.
      const isPlain = link.file === undefined || link.specifier.startsWith("#");
      this.insert(location.end, `\n${isPlain ? `import ${tail}` : printImport(this.#specifierFor(link.file))}`);
      isModule = true;
    }
    // After the user's imports; but CommonJS loads in written order, so before any code that needs them.
    const place = outline.imports.findLast(({ location }) => location.end <= this.#firstCall)?.location.end;
    const ahead = (module?: string): string[] =>
      preloads.flatMap(({ file, before }) => (before === module ? file : []));
    const modules = new Set([...ahead(), ...[...this.#imports.keys()].flatMap((module) => [...ahead(module), module])]);
    const statements = [...modules].map((module) => printImport(this.#specifierFor(module), this.#imports.get(module)));
    const needsModuleMark = !isModule && statements.length + this.#hiddenExports.size === 0;
    if (statements.length > 0)
      this.insert(place ?? outline.prologueEnd, `\n${statements.join("\n")}${place ? "" : "\n"}`);
    const exports = [...this.#hiddenExports].map((name) => `export { ${name} as ${hiddenExportName(name)} };`);
    const tail = [
      ...exports,
      ...(needsModuleMark && outline.imports.length > 0 ? ["export {};"] : []),
      ...this.#appended,
    ];
    if (tail.length > 0) this.#edits.push({ kind: "append", start: 0, end: 0, code: `\n${tail.join("\n")}\n` });
    const mayGainExport = classes.some(
      ({ reference: { placement } }) => placement.kind === "module" && !placement.exportName,
    );
    const dependsOnProgram = this.dependsOnProgram || this.#hiddenExports.size > 0 || mayGainExport;
    return rewrittenFile(path, text, this.#edits, dependsOnProgram);
  }

  #specifierFor(module: string): string {
    return specifierFor(module, this.module.path, this.editors.project.settings);
  }

  #statementAt({ start }: Location): ImportStatement {
    return this.module.outline.imports.find(({ location }) => location.start === start)!;
  }

  /** The user's own name for an export, where it is imported in time and no local name can hide it. */
  #usersImport(specifier: string, exported: string): string | undefined {
    const { outline, calls } = this.module;
    const statement = this.#statements().get(specifier);
    const isIt = ({ form, text, typeOnly }: ImportBinding): boolean =>
      form === "named" && text === exported && !typeOnly;
    if (!statement?.bindings.some(isIt) || statement.location.end > (calls[0]?.location.start ?? Infinity))
      return undefined;
    if (outline.declares(exported) || !outline.names.has(exported)) return undefined;
    this.#reused.add(exported);
    return exported;
  }

  #isSpent({ name }: ImportBinding): boolean {
    if (this.#reused.has(name)) return false;
    return this.module.outline.names.get(name)?.every((end) => this.#removed[end - 1]) ?? false;
  }

  #isUsers(name: string): boolean {
    return this.module.outline.names.has(name) || this.#importedNames.has(name);
  }
}

/** A file is rewritten once its editor is asked for. */
export class Editors {
  readonly #open = new Map<string, FileEditor>();

  constructor(readonly project: Project) {}

  of(path: string): FileEditor {
    if (!this.#open.has(path)) this.#open.set(path, new FileEditor(this.project.module(path)!, this));
    return this.#open.get(path)!;
  }

  imports(): Map<string, EditedImports> {
    return new Map([...this.#open].map(([path, editor]) => [path, editor.imports()]));
  }

  finish(loads: ReadonlyMap<string, PlannedLoads>): Map<string, RewrittenFile> {
    return new Map([...this.#open].map(([path, editor]) => [path, editor.finish(loads.get(path)!)]));
  }
}
