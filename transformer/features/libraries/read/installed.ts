// Finds the manifests of the libraries that a program uses, and reads each once.
import { dirname, join, resolve } from "pathe";
import type { TypeDeclaration } from "../../../model/declarations.js";
import { addTo } from "../../../model/groups.js";
import { compareText } from "../../../model/location.js";
import { memoize, once } from "../../../model/once.js";
import type { FileReader, Library, PackageFile, SourceLibraries, SourceLibrary } from "../../../model/project.js";
import type { PublishedLibrary, Reader } from "../../../read/reader.js";
import { specifierOf } from "../../../read/survey.js";
import { MANIFEST_FORMAT, MANIFEST_NAME, type Manifest } from "../model.js";
import { subpathsOf, targetsOf } from "../package-targets.js";
import { originalKeys } from "./bundle.js";
import { readManifest, type Consumer, type ManifestContents } from "./manifest.js";
import { placementIn, type LibraryImport } from "./routes.js";

export interface InstalledLibrary extends PublishedLibrary, ManifestContents {
  readonly manifest: Manifest;
  /** Its manifest has been reported. */
  readonly isUnreadable?: boolean;
  /** Its files are on the disk as it wrote them. */
  readonly isSource?: boolean;
}

export interface InstalledLibraries {
  /** The library that a file outside the project belongs to. */
  libraryOf(path: string): InstalledLibrary | undefined;
  /** Those that have been met so far. */
  opened(): readonly InstalledLibrary[];
  /** Looks through every import first. */
  all(): readonly InstalledLibrary[];
}

function* foldersFrom(folder: string): Generator<string> {
  for (let current = folder; ; current = dirname(current)) {
    yield current;
    if (dirname(current) === current) return;
  }
}

/** Stands for a library whose manifest has been reported, so that it is not also taken to have none. */
function unreadable(folder: string): InstalledLibrary {
  const manifest = {
    format: MANIFEST_FORMAT,
    prefix: "?/",
    folders: { manifest: "", code: "" },
    files: [],
    declarations: [],
  };
  return {
    ...readManifest(manifest, folder, {} as Consumer),
    folder,
    keyPrefix: manifest.prefix,
    manifest,
    isUnreadable: true,
  };
}

export function findLibraries(reader: Reader, watchedFiles: FileReader, sources?: SourceLibraries): InstalledLibraries {
  const { program, syntax, files, report } = reader;
  const read = new Map<string, InstalledLibrary | undefined>();
  const hasManifest = memoize((folder: string) => files.read(join(folder, MANIFEST_NAME)) !== undefined);

  function platformType(name: string): TypeDeclaration | undefined {
    const found = reader.typeDeclaration(program.declarationsInScope(name, "type", program.projectFiles()[0]!));
    return found?.key === name ? found : undefined;
  }

  /** At the path that the library's build saw in a workspace, or else where Node would find the package. */
  function dependency(folder: string, name: string, inPackage: string, path?: string): InstalledLibrary | undefined {
    const source = path === undefined ? undefined : sources?.inFolder(resolve(folder, path));
    if (source?.manifest) return libraryIn(source.folder, source);
    const places = [...foldersFrom(folder)].map((each) => join(each, "node_modules", name, inPackage));
    const found = [...(path ? [resolve(folder, path)] : []), ...places].find(hasManifest);
    return found === undefined ? undefined : libraryIn(found);
  }

  function open(folder: string, source: SourceLibrary | undefined): InstalledLibrary {
    const file = join(folder, MANIFEST_NAME);
    const location = { file, start: 0, end: 0, line: 1, column: 1 };
    try {
      const manifest = JSON.parse(source?.manifest ?? new TextDecoder().decode(watchedFiles.read(file))) as Manifest;
      if (!Number.isInteger(manifest.format) || manifest.format < 1) throw new Error("it names no format");
      if (manifest.format > MANIFEST_FORMAT) {
        const message = `This manifest has format ${manifest.format}, and this Hairspring reads up to ${MANIFEST_FORMAT}.`;
        report("newer-manifest", location, message);
        return unreadable(folder);
      }
      const used = (manifest.libraries ?? []).flatMap((place) => dependency(folder, ...place) ?? []);
      const contents = readManifest(manifest, folder, {
        declaration: (key) =>
          key.includes("#") ? used.map((other) => other.declarations.get(key)).find(Boolean) : platformType(key),
        placementOf: (stored) => placementIn(manifest, folder, imports().get(folder) ?? [], stored, source?.loads),
      });
      const entries = once(() => [
        ...new Set(
          imports()
            .get(folder)
            ?.map((each) => each.file),
        ),
      ]);
      const library = { ...contents, folder, keyPrefix: manifest.prefix, manifest };
      // A mixin's source shows its annotations.
      if (source) return { ...library, annotatedMixins: new Set(), isSource: true };
      return { ...library, originalKey: originalKeys(reader, manifest, entries) };
    } catch (error) {
      report("invalid-manifest", location, `This manifest cannot be read: ${(error as Error).message}.`);
      return unreadable(folder);
    }
  }

  function libraryIn(folder: string, source?: SourceLibrary): InstalledLibrary | undefined {
    if (!read.has(folder)) {
      // Libraries that use each other meet this in place of themselves.
      read.set(folder, undefined);
      read.set(folder, open(folder, source));
    }
    return read.get(folder);
  }

  /** A bundler writes the manifest beside the JavaScript, and another tool may put the declarations elsewhere. */
  const bundleOf = memoize((owner: PackageFile): InstalledLibrary | undefined => {
    const targets = subpathsOf(owner).flatMap(([, value]) => targetsOf(value));
    const folders = targets.flatMap((target) => [...foldersFrom(dirname(resolve(owner.folder, target)))]);
    const isBundled = (folder: string): boolean =>
      hasManifest(folder) && /"bundle":\{/.test(new TextDecoder().decode(files.read(join(folder, MANIFEST_NAME))));
    const found = folders.filter((folder) => `${folder}/`.startsWith(`${owner.folder}/`)).find(isBundled);
    return found === undefined ? undefined : libraryIn(found);
  });

  const libraryOf = memoize((path: string) => {
    const owner = reader.names.packageOf(path);
    if (reader.names.isProjectFile(path)) return undefined;
    if (!/\.d\.[cm]?ts$/.test(path)) {
      const source = sources?.ofFile(path);
      return source?.manifest ? libraryIn(source.folder, source) : undefined;
    }
    for (const folder of foldersFrom(dirname(path))) {
      // A project that emits beside its sources has its own manifest there.
      if (hasManifest(folder) && folder !== (program.settings.outDir ?? program.settings.sourceRoot))
        return libraryIn(folder);
      if (folder === owner?.folder) break;
    }
    const home = reader.names.packageOf(join(program.settings.directory, "tsconfig.json"));
    return owner && owner !== home ? bundleOf(owner) : undefined;
  });

  const imports = once(() => {
    const found = new Map<string, LibraryImport[]>();
    const statements = program.projectFiles().flatMap((file) => [...file.statements]);
    const specifiers = statements.flatMap((each) => specifierOf(syntax, each) ?? []);
    program.prefetch(specifiers);
    for (const node of specifiers) {
      const file = program.declarationsOf(node)[0]?.getSourceFile().fileName;
      const library = file === undefined ? undefined : libraryOf(file);
      const specifier = node.text.startsWith(".")
        ? resolve(dirname(node.getSourceFile().fileName), node.text)
        : node.text;
      if (library) addTo(found, library.folder, { specifier, file: file! });
    }
    return found;
  });

  const opened = (): InstalledLibrary[] => [...read.values()].filter((library) => library !== undefined);
  return {
    libraryOf,
    opened,
    all: () => (imports(), opened().sort((a, b) => compareText(a.manifest.prefix, b.manifest.prefix))),
  };
}

export function describeLibrary({ folder, manifest, declarations, lookups }: InstalledLibrary): Library {
  const classes = [...declarations.values()].filter(({ kind }) => kind === "class");
  return { name: manifest.package, folder, folderInPackage: manifest.folders.manifest, classes, lookups };
}
