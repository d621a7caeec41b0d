/**
 * A cached copy of the cursor, the file in which runs note how far they have come. It is quicker to read than the
 * archive's own. The copy may be missing or stale at any time, so it names the version of the archive that it is from.
 */
export interface CursorCopy {
  /** The commit id of the branch's tip, or the artifact's id. */
  version: string
  /** The content of the cursor file. */
  text: string
  /** For an artifact, the workflow run that uploaded it, and that run's attempt. A copy of format 1 has neither. */
  run?: number
  attempt?: number
  /**
   * The id of a workflow run. The artifacts of all workflow runs up to that one have been searched, and hold no newer
   * cursor than this copy. It is set only if other jobs, as in a matrix, upload under the same artifact name. It saves
   * the next run from opening their artifacts again.
   */
  checked?: number
}

/** Neither call throws: a cache that fails only makes a run slower. */
export interface CursorCache {
  restore(): Promise<CursorCopy | undefined>
  save(copy: CursorCopy): Promise<void>
}
