import { SecretsRefused } from '../../model/destination.js'
import { CommandFailed } from '../../base/command.js'
import { TransientError } from '../../http/errors.js'
import type { Blobs, Commit } from './import.js'
import { incomingId } from './incoming.js'
import { blobId } from './snapshot.js'

export interface BranchName {
  repo: string
  branch: string
  /** What would give the token the access that it lacks, as a sentence. */
  advice: string
  /** What names the repository and the token, if not the action's inputs. */
  namedBy?: string
  onlyReads?: boolean
}

/** The server takes no push of this size. */
export class PushTooLarge extends Error {}

/** Push protection's refusal as it was worded: by path and line or, when its scan timed out, by blob alone. */
export class PushProtected extends Error {
  constructor(
    readonly repo: string,
    readonly named: { path?: string; line?: number; blob?: string }[],
  ) {
    super(`Push protection in ${repo} refused the logs.`)
  }
}

const MAY_PASS = /lock|failed to update ref|internal server error|non-fast-forward|\(failure\)|timeout|timed out/i
const NO_ACCESS =
  /error: 40[13]\b|HTTP 40[13]\b|Permission to .* denied|Write access .* not granted|Authentication failed|could not read Username/i

/** Turns what git printed into an error that says what to change, or that may pass. */
export function explain(error: unknown, { repo, branch, advice, namedBy, onlyReads }: BranchName): unknown {
  if (!(error instanceof CommandFailed)) return error
  const said = error.message
  const lines = said.split(/[\r\n]+/).map((line) => line.replace(/^remote:/, '').trim())
  const gist = (lines.find((line) => /^(?:error|fatal):|rejected\]/.test(line)) ?? lines[0] ?? '').slice(0, 300)
  if (/GH009|push protection|cannot contain secrets/i.test(said)) {
    const named = lines.flatMap((line) => {
      const [, path, number, blob] = /^(?:- )?(?:path: (.+):(\d+)|blob id: (\w+))$/.exec(line) ?? []
      return path ? { path, line: Number(number) } : blob ? { blob } : []
    })
    return new PushProtected(repo, named)
  }
  if (/exceeds maximum allowed size|(?:error:|HTTP) 413\b/i.test(said))
    return new PushTooLarge(`${repo} refused the push to ${branch} as too large`)
  // It can come under the heading of a rule's violation.
  if (/Unable to determine if workflow/i.test(said))
    return new TransientError(`GitHub's check of the push to ${repo} timed out.`)
  if (/GH006|GH013|protected branch|rule violations/i.test(said)) {
    return new Error(
      `The branch ${branch} of ${repo} is protected, and refused the push. Exempt it from the protection rules, or ${namedBy ? 'name another' : 'set the branch input to another'}.`,
    )
  }
  if (NO_ACCESS.test(said)) {
    const problem = onlyReads ? `The branch ${branch} of ${repo} cannot be read` : `The token may not write to ${repo}`
    return new Error(`${problem}. ${advice}`)
  }
  if (/error: (?:404|30\d)\b|repository .*not found/i.test(said)) {
    return new Error(
      `${repo} was not found, has been renamed, or is hidden from the token. Check ${namedBy ?? 'destination-repository and destination-token'}.`,
    )
  }
  return said.includes('[remote rejected]') && !MAY_PASS.test(said)
    ? new Error(`${repo} refused the push to ${branch} (${gist}).`)
    : new TransientError(`git could not reach ${repo} (${gist}).`)
}

/** The refusal by the paths that the commit gives its files, also where a blob or a file that was sent ahead is named. */
export function secretsIn({ files, documents }: Commit, blobs: Blobs, { repo, named }: PushProtected): SecretsRefused {
  const pathsOf = (id: string): string[] => [
    ...files.filter(({ source }) => blobs.get(source) === id).map(({ path }) => path),
    ...[...documents].filter(([, text]) => blobId(text) === id).map(([path]) => path),
  ]
  const found = named.flatMap(({ path = '', line, blob = incomingId(path) }) =>
    (blob === undefined ? [path] : pathsOf(blob)).map((each) => ({ path: each, line })),
  )
  // A line can be blanked, which keeps the rest of its file.
  const withLines = new Set(found.filter(({ line }) => line !== undefined).map(({ path }) => path))
  const places = found.filter(({ path, line }) => line !== undefined || !withLines.has(path))
  return new SecretsRefused(
    `Push protection in ${repo} refused ${places[0]?.path ?? 'the logs'} and named no line that can be blanked. Add a pattern under "secrets", or allow the secret on GitHub.`,
    places,
  )
}
