/**
 * The interface of every place that can hold an archive: a branch, artifacts, a directory or a bucket. A run calls
 * `open`, then `commit` for each batch of builds, then `close`. Paths are relative to the top of the archive, with `/`
 * between names.
 */

import type { NamingRules } from '../paths/safe-names.js'

/** Reads the archive as it is at one moment. Concurrent reads are cheaper than the same reads one after another. */
export interface Snapshot {
  /** Returns undefined if nothing is at the path. An empty folder counts as nothing. */
  kind(path: string): Promise<'file' | 'folder' | undefined>
  /** Reads a whole file. Returns undefined if there is none. */
  read(path: string): Promise<Buffer | undefined>
  /** Reads a file of any size in chunks. Fails with the code ENOENT if there is none. */
  stream(path: string): AsyncIterable<Buffer>
  /**
   * Lists the names directly inside a folder, where "" is the top. Present only where two names must not differ in case
   * alone.
   */
  names?(folder: string): Promise<string[]>
  /** Lists the paths of all files below a folder, at any depth, where "." is the top. */
  list(folder: string): Promise<string[]>
  /** Announces that these files are about to be read, so that a branch can fetch them all at once. */
  prefetch?(paths: string[]): Promise<void>
  /** Returns the path under which `list` shows a file. It differs where a bucket had to shorten a key. */
  listedPath?(path: string): string
  /** Present only for a directory. */
  direct?: DirectAccess
}

/** Reads a local directory synchronously, which is several times as fast for many small files. */
export interface DirectAccess {
  /** The directory's path, with which another thread can open it too. */
  root: string
  /** Yields the same paths as `Snapshot.list`, as they are found. */
  walk(folder: string): Iterable<string>
  /** Yields a file's bytes. All files share one buffer, so a chunk is valid only until the next is read. */
  chunks(path: string): Iterable<Buffer>
}

/** What one commit writes. */
export interface Changes {
  /** The commit message, for a destination that keeps one. */
  message: string
  /** The new files. `source` is the temporary file that holds the bytes. None of the paths exists yet. */
  files: { path: string; source: string }[]
  /**
   * The text of the archive's own files, such as the index, by path. They replace what is there. The cursor is last.
   */
  documents: Map<string, string>
  /** The folders at which a path template had `//`. DataLad makes a subdataset of each. */
  subdatasetFolders: string[]
}

/**
 * Decides what to write, or returns undefined if there is nothing. If another writer commits first, it is called again
 * with a newer snapshot.
 */
export type PlanCommit = (snapshot: Snapshot) => Promise<Changes | undefined>

export interface Destination {
  /** Which file names the destination can hold. */
  naming: NamingRules
  /** In bytes. A larger file is gzipped, and cut into pieces if it is still too large. */
  maxFileBytes?: number
  /** Whether people read it on GitHub, so that Markdown pages are written for it. */
  browsable?: boolean
  /**
   * Whether earlier commits cannot be read back, as with artifacts. A snapshot then shows only the cursor, the file in
   * which runs note how far they have come. Only `format/catalog.ts` reads this.
   */
  isWriteOnly?: boolean
  /** Multiplies the usual size of a batch, for a destination that wants fewer and larger commits. */
  batchScale?: number
  open(): Promise<Snapshot>
  /** Announces temporary files that a commit is likely to hold, so that the destination can start work on them. */
  stage?(sources: string[]): void
  /** Stores all of the changes or none. `isLast` says that `close` comes next. */
  commit(plan: PlanCommit, isLast?: boolean): Promise<void>
  /** Is called even after a failure, but not in a dry run. */
  close(): Promise<Receipt>
}

/** Where a run has stored its files, for the report and the action's outputs. */
export interface Receipt {
  /** Names the destination in messages, such as "the branch ci-logs". */
  place: string
  /** The value of `--archive` with which the command line reads it. Absent for an artifact or a runner's directory. */
  archiveOption?: string
  /** The web page at which people can see the archive. */
  url?: string
  /** The id of the git commit, for a destination that makes them. */
  commit?: string
  artifactId?: string
}

/** The destination's own secret scanner, such as GitHub's push protection, has refused a commit. */
export class SecretsRefused extends Error {
  constructor(
    message: string,
    /** Where it found secrets. `line` is absent if it named only the file. */
    readonly places: { path: string; line?: number }[],
  ) {
    super(message)
  }
}

export interface RefusedFile {
  /** As the `Changes` spell it. */
  path: string
  /** What the server said, as one line that leaves out the path. It is stored in the index. */
  reason: string
}

/**
 * The destination will never take some files of a commit, for their names or sizes, and has stored none of the changes.
 * The caller commits again without them. If only documents are named, that cannot help and the user gets the message,
 * which must therefore name a file and the reason.
 */
export class FilesRefused extends Error {
  constructor(
    message: string,
    readonly files: RefusedFile[],
  ) {
    super(message)
  }
}
