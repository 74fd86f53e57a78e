/** The names of the files at the top of a repository, and the text of its package.json. */
export interface ProjectFiles {
  readonly files: readonly string[];
  readonly manifest: string;
}

/** A test runner, as `init` needs to know it. */
export interface Runner {
  readonly name: string;
  isUsed(project: ProjectFiles): boolean;
  /** It is chosen only if no other runner is in use. */
  readonly isFallback?: boolean;
  /** Workflow steps, each as its YAML lines. */
  setup(project: ProjectFiles): readonly string[];
  command(project: ProjectFiles): string;
  /** The report that `command` writes. */
  readonly results: string;
  /** The name of the stub format that it runs. */
  readonly framework?: string;
}

export const hasFile =
  (name: RegExp) =>
  ({ files }: ProjectFiles): boolean =>
    files.some((file) => name.test(file));

export const setupAction = (name: string, settings: string): string => `uses: ${name}\nwith: { ${settings} }`;

/** The command of the first entry whose file the project has. */
export const commandFor = (
  table: readonly (readonly [file: RegExp, command: string])[],
  project: ProjectFiles,
): string | undefined => table.find(([file]) => hasFile(file)(project))?.[1];
