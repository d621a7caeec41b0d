/**
 * An archive in an object store, such as S3 or Azure. This module runs a commit, and `journal.ts` explains why that is
 * all or nothing. First any commit that another writer left half done is finished, and the changes are planned. Then:
 *
 * 1. Claim the new paths in the journal, which hides them from readers.
 * 2. Upload the files.
 * 3. Commit, with one write to the journal that drops the claims and adds the documents, such as the index and cursor.
 * 4. Copy the documents from the journal to their paths.
 *
 * Invariant: step 3 happens only if nobody has committed since the changes were planned, and every claim is still ours.
 * Otherwise the changes are planned again. A file that keeps its path in the new plan is not uploaded again.
 */

import type { TimeBudget } from '../../http/retry.js'
import {
  FilesRefused,
  type Changes,
  type Destination,
  type RefusedFile,
  type Snapshot,
} from '../../model/destination.js'
import type { NamingRules } from '../../paths/safe-names.js'
import {
  describeFiles,
  isClaimed,
  isDisplaced,
  uploadFiles,
  withClaims,
  withoutClaims,
  type FileUpload,
} from './claims.js'
import { placeDocuments } from './documents.js'
import { backOffAfterLostRace, openJournal, type JournalState } from './journal.js'
import type { ObjectStore } from './object-store.js'
import { fitKeyLength, openPrefix } from './objects.js'
import { createBucketView, type BucketView } from './view.js'

export interface BucketDestinationSettings {
  /** Names the archive in messages, such as `s3://logs/ci`. */
  place: string
  /** What all the archive's keys start with. It is empty, or ends in `/`. */
  prefix: string
  naming: NamingRules
  /** If true, `open` writes nothing. The caller must then not commit. */
  dryRun: boolean
  timeBudget: TimeBudget
}

interface PendingCommit {
  /** The id of the commit on which the changes were planned. */
  base: string
  files: FileUpload[]
  documents: Changes['documents']
}

export function createBucketDestination(store: ObjectStore, settings: BucketDestinationSettings): Destination {
  const { place, prefix, naming, dryRun, timeBudget } = settings
  const objects = openPrefix(store, prefix, timeBudget)
  const journal = openJournal(objects, place)
  /** The paths at which another writer has taken over our claim. */
  const lostPaths = new Set<string>()
  let cached: { commit: string; view: BucketView } | undefined

  /** A view caches what it reads, so each commit needs a new one. */
  function getView(): BucketView {
    const { commit } = journal.state()
    if (cached?.commit !== commit) cached = { commit, view: createBucketView(objects, journal) }
    return cached.view
  }

  const toStoredPath = (path: string): string => fitKeyLength(path, prefix)
  const snapshot: Snapshot = {
    kind: (path) => getView().kind(toStoredPath(path)),
    read: (path) => getView().read(toStoredPath(path)),
    stream: (path) => getView().stream(toStoredPath(path)),
    list: (folder) => getView().list(folder),
    listedPath: toStoredPath,
  }
  /** Shows the lost paths as taken, so that the next plan chooses others. */
  const snapshotForPlanning: Snapshot = {
    ...snapshot,
    kind: async (path) => (lostPaths.has(toStoredPath(path)) ? 'file' : snapshot.kind(path)),
  }

  /** Step 1. The caller has to check whether it got the claims. */
  async function claimPaths({ base, files }: PendingCommit): Promise<void> {
    await journal.update((state) => {
      const displaced = files.filter((file) => isDisplaced(file, state))
      for (const { path } of displaced) lostPaths.add(path)
      if (state.commit !== base || displaced.length > 0) return undefined

      const isUploadedAlready = files.every((file) => file.uploaded && isClaimed(file, state))
      return isUploadedAlready ? undefined : withClaims(state, files)
    })
  }

  /** Steps 1 to 4. Returns false if the changes have to be planned again. */
  async function tryCommit(pending: PendingCommit): Promise<boolean> {
    const { files, documents } = pending
    // Step 4 needs the versions of the documents that the plan read. Step 3 replaces the view, so take them now.
    const { versions } = getView()
    await claimPaths(pending)
    if (!canCommit(pending, journal.state())) return false

    const areAllUploaded = await uploadFiles(objects, journal, files)
    if (!areAllUploaded) return false

    let ourCommit: string | undefined
    const isWritten = await journal.update((state) => {
      if (!canCommit(pending, state)) return undefined
      const committed = { ...withoutClaims(state, files), documents }
      ourCommit = committed.commit
      return committed
    })
    // A write whose answer was lost looks like a lost race, so `isWritten` can be false although our commit was made.
    // The id in the journal shows that. If a later commit has followed ours, its writer has placed our documents.
    const isOursLatest = journal.state().commit === ourCommit
    if (!isOursLatest) return isWritten

    await placeDocuments(objects, journal, place, versions)
    return true
  }

  return {
    naming,
    async open() {
      await journal.refresh()
      if (dryRun) return snapshot
      // In a new archive, creating the journal shows whether the key may write, before anything is downloaded.
      await journal.update((state) => (journal.exists() ? undefined : state))
      // A killed run may have left step 4 undone.
      await placeDocuments(objects, journal, place)
      return snapshot
    },
    async commit(plan) {
      const uploadCache = new Map<string, FileUpload>()
      if (!journal.exists()) await journal.refresh()
      for (let lostRaces = 0; ; lostRaces++) {
        // Our commit would replace the documents in the journal, so those of the last one must be at their paths first.
        while (journal.state().documents.size > 0) await placeDocuments(objects, journal, place)

        const base = journal.state().commit
        const changes = await plan(snapshotForPlanning)
        if (!changes) return
        const newFiles = changes.files.map(({ path, source }) => ({ path: toStoredPath(path), source }))
        const files = await describeFiles(newFiles, uploadCache)
        const isCommitted = await tryCommit({ base, files, documents: changes.documents })
        if (isCommitted) return
        throwIfRefused(changes, files, place)

        await backOffAfterLostRace(lostRaces, place)
        await journal.refresh()
      }
    },
    close: () => Promise.resolve({ place, archiveOption: place }),
  }
}

function canCommit({ base, files }: PendingCommit, state: JournalState): boolean {
  return state.commit === base && files.every((file) => isClaimed(file, state))
}

/** `uploads` are in the order of the changes' files. An upload's own path may be a shortened one. */
function throwIfRefused(changes: Changes, uploads: FileUpload[], place: string): void {
  const refused: RefusedFile[] = []
  for (const [index, { path }] of changes.files.entries()) {
    const answer = uploads[index]?.refusal
    if (answer !== undefined) refused.push({ path, reason: `the store answered ${answer}` })
  }
  const [first] = refused
  if (first) throw new FilesRefused(`${place} refused ${first.path}: ${first.reason}`, refused)
}
