import { SecretsRefused } from '../../model/destination.js'
import { CommandFailed } from '../../base/command.js'
import { TransientError } from '../../http/errors.js'

export interface BranchName {
  repo: string
  branch: string
  /** What would give the token write access, as a sentence. */
  advice: string
  /** What names the repository and the token, if not the action's inputs. */
  namedBy?: string
  onlyReads?: boolean
}

/** Turns what git printed into an error that says what to change, or that may pass. */
export function explain(error: unknown, { repo, branch, advice, namedBy, onlyReads }: BranchName): unknown {
  if (!(error instanceof CommandFailed)) return error
  const said = error.message
  const lines = said.split(/[\r\n]+/).map((line) => line.replace(/^remote:/, '').trim())
  const gist = (lines.find((line) => /^(?:error|fatal):|rejected\]/.test(line)) ?? lines[0] ?? '').slice(0, 300)
  if (/GH009|push protection|cannot contain secrets/i.test(said)) {
    const places = lines.flatMap((line) => {
      const [, path, number] = /^(?:- )?path: (.+):(\d+)$/.exec(line) ?? []
      return path ? [{ path, line: Number(number) }] : []
    })
    return new SecretsRefused(
      `Push protection in ${repo} refused the logs and named no line that can be blanked. Add a pattern under "secrets", or allow the secret on GitHub.`,
      places,
    )
  }
  if (/GH006|GH013|protected branch|rule violations/i.test(said)) {
    return new Error(
      `The branch ${branch} of ${repo} is protected, and refused the push. Exempt it from the protection rules, or ${namedBy ? 'name another' : 'set the branch input to another'}.`,
    )
  }
  if (
    /error: 40[13]\b|HTTP 40[13]\b|Permission to .* denied|Write access .* not granted|Authentication failed|could not read Username/i.test(
      said,
    )
  ) {
    return new Error(
      `${onlyReads ? `The branch ${branch} of ${repo} cannot be read` : `The token may not write to ${repo}`}. ${advice}`,
    )
  }
  if (/error: (?:404|30\d)\b|repository .*not found/i.test(said)) {
    return new Error(
      `${repo} was not found, has been renamed, or is hidden from the token. Check ${namedBy ?? 'destination-repository and destination-token'}.`,
    )
  }
  const declined =
    /\[remote rejected\]/.test(said) &&
    !/lock|failed to update ref|internal server error|non-fast-forward|\(failure\)/i.test(said)
  return declined
    ? new Error(`${repo} refused the push to ${branch} (${gist}).`)
    : new TransientError(`git could not reach ${repo} (${gist}).`)
}
