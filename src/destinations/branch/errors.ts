/** Turns what git printed about a failed fetch or push into an error that the user or the caller can act on. */
import { SecretsRefused } from '../../model/destination.js'
import { CommandFailed } from '../../base/command.js'
import { TransientError } from '../../http/errors.js'
import { adviseOnPolicy } from '../../http/organization-refusals.js'
import type { BlobIds, NewCommit } from './fast-import.js'
import { NoAnswer } from './git.js'
import { parseIncomingBlobId } from './incoming.js'
import { parseGitOutput, quote, type GitOutput } from './output.js'
import { adviseOnRule, describeViolation, parseViolations, RulesBroken } from './rules.js'
import { computeBlobId } from './snapshot.js'

/** A branch, with what error messages need to say about it. */
export interface BranchDescription {
  repo: string
  branch: string
  /** A sentence that says how to give the token the access that it lacks. */
  advice: string
  /**
   * The settings to check if the repository is not found, such as "OWNER/NAME#ci-logs and GITHUB_TOKEN". The command
   * line sets this. Without it, the messages name the action's inputs.
   */
  namedBy?: string
  /** Whether the branch was opened only for reading. A refusal is then not blamed on a lack of write access. */
  onlyReads?: boolean
}

/** A failure that may pass. */
export class GitFault extends TransientError {
  /** Whether the command failed after it had begun to send, so that a smaller push might pass. */
  readonly mayBeSize: boolean
  /** Whether the server kept us waiting, and sent nothing. */
  readonly isSilence: boolean

  constructor(message: string, { mayBeSize = false, isSilence = false } = {}) {
    super(message)
    this.mayBeSize = mayBeSize
    this.isSilence = isSilence
  }
}

/** The server did not accept the token, or hid the repository from it. */
export class AccessRefused extends GitFault {}

/** The server refused a push because of its size. */
export class PushTooLarge extends Error {}

/** Where push protection found a secret: a path and a line or, if its scan timed out, only a blob id. */
interface ReportedSecret {
  path?: string
  line?: number
  blobId?: string
}

/** GitHub's push protection, its secret scanner, refused a push. */
export class PushProtected extends Error {
  constructor(
    readonly repo: string,
    readonly secrets: ReportedSecret[],
  ) {
    super(`Push protection in ${repo} refused the logs.`)
  }
}

const MAX_RULES_SHOWN = 5

// What git and the server print for each kind of failure. The GH codes are GitHub's.
const SECRET_FOUND = /GH009|cannot contain secrets/i
const PUSH_PROTECTION = /push protection/i
const TOO_LARGE = /exceeds maximum allowed size|(?:error:|HTTP) 413\b/i
const WORKFLOW_CHECK_TIMED_OUT = /Unable to determine if workflow/i
/** A push that is allowed to bypass rules lists them too, and may then fail for another reason. */
const RULES_BROKEN = /GH00[167]|GH013|protected branch|(?<!bypassed )rule violations/i
const BRANCH_IN_THE_WAY = /'refs\/heads\/(\S+)' exists; cannot create/
const NAME_CONFLICT = /directory.file conflict|refname conflict/i
const UNAUTHENTICATED = /(?:error:|HTTP) 401\b|Authentication failed|could not read Username/i
const FORBIDDEN = /(?:error:|HTTP) 403\b/i
const LACKS_PERMISSION = /Permission to .* denied|Write access .* not granted/i
const ARCHIVED = /\barchived\b/i
const NOT_FOUND = /(?:error:|HTTP) 404\b|repository .*not found/i
const MOVED = /error: 30\d\b/i
const RETRYABLE_REJECTION =
  /\block\b|failed to update ref|internal server error|non-fast-forward|^failure$|unpacker error|timeout|timed out/i
const SERVER_TROUBLE = /cannot lock ref|internal server error|timeout|timed out/i
/** git prints the first before it has sent anything of size, and the second for the request that holds the push. */
const FAILED_AT_FIRST_REQUEST = /unable to access/
const FAILED_WHILE_SENDING = /RPC failed/
const INCOMPLETE_FETCH = /did not send all necessary objects/
const SILENCE = /Operation too slow|timed out|curl 28\b/i

/** `path: PATH:LINE` or `blob id: ID`, perhaps as an item of a list. */
const SECRET_LOCATION = /^(?:- )?(?:path: (.+):(\d+)|blob id: (\w+))$/

/** The server has sent only some of the objects that were asked for. */
export class IncompleteFetch extends Error {}

/**
 * Returns the error to throw for a failed git command. It passes on what the server said. A failure that is not
 * recognised as permanent becomes a `GitFault`, which is retried.
 */
export function explainGitError(error: unknown, description: BranchDescription): unknown {
  const { repo } = description
  if (error instanceof NoAnswer) {
    return new GitFault(`git could not reach ${repo} (${error.message}).`, { isSilence: true })
  }
  if (!(error instanceof CommandFailed)) return error

  const text = error.message
  if (INCOMPLETE_FETCH.test(text)) return new IncompleteFetch(text)
  const output = parseGitOutput(text)
  const explained = explainRefusedPush(text, output, description) ?? explainRefusedAccess(text, output, description)
  if (explained) return explained
  return new GitFault(`git could not reach ${repo} (${quote([...output.serverLines, output.gitError])}).`, {
    mayBeSize: !FAILED_AT_FIRST_REQUEST.test(text),
    isSilence: SILENCE.test(output.gitError),
  })
}

/** git keeps branches like files, so `ci-logs` and `ci-logs/old` cannot both exist. */
export function explainNameConflict({ repo, branch, namedBy }: BranchDescription, other: string | undefined): Error {
  const obstacle = other ? `the branch ${quote([other])}` : `a branch whose name is a folder above it or lies inside it`
  const alternative = namedBy ? 'name another' : 'set the branch input to another name'
  return new Error(
    `The branch ${branch} cannot be created in ${repo}, because ${obstacle} is in its way. Rename or delete that branch, or ${alternative}.`,
  )
}

/** The order matters: GitHub can report a secret or a timed-out check under the heading of a rule violation. */
function explainRefusedPush(text: string, output: GitOutput, description: BranchDescription): Error | undefined {
  const { repo, branch } = description
  const { serverLines, rejection } = output
  const secrets = parseReportedSecrets(serverLines)
  // Rules on files stand under the heading of push protection too, so the heading alone does not mean a secret.
  const namesNoRule = secrets.length > 0 || parseViolations(serverLines).length === 0
  if (SECRET_FOUND.test(text) || (PUSH_PROTECTION.test(text) && namesNoRule)) return new PushProtected(repo, secrets)
  if (WORKFLOW_CHECK_TIMED_OUT.test(text)) {
    return new GitFault(`GitHub's check of the push to ${repo} timed out.`, { mayBeSize: true })
  }
  if (RULES_BROKEN.test(text)) return explainBrokenRules(output, description)
  if (TOO_LARGE.test(text)) return new PushTooLarge(`${repo} refused the push to ${branch} as too large`)

  const [, branchInTheWay] = BRANCH_IN_THE_WAY.exec(text) ?? []
  if (branchInTheWay || NAME_CONFLICT.test(text)) return explainNameConflict(description, branchInTheWay)
  if (rejection === undefined) return undefined

  const message = `${repo} refused the push to ${branch} (${quote([...serverLines, rejection])}).`
  const mayPass = RETRYABLE_REJECTION.test(rejection) || serverLines.some((line) => SERVER_TROUBLE.test(line))
  return mayPass ? new GitFault(message, { mayBeSize: true }) : new Error(message)
}

function explainBrokenRules({ serverLines, rejection = '' }: GitOutput, description: BranchDescription): RulesBroken {
  const { repo, branch, namedBy } = description
  const violations = parseViolations(serverLines)
  // If the server lists no rule, its heading is all that there is to go by.
  const shown = violations.length > 0 ? violations : [{ rule: serverLines.join(' ') || rejection, details: [] }]
  const advice = new Set(shown.flatMap(({ rule }) => adviseOnRule(rule, namedBy !== undefined) ?? []))
  const rules = shown.slice(0, MAX_RULES_SHOWN).map(describeViolation).join(', ')
  const problem = `The branch ${branch} of ${repo} is protected by rules that refused the push: ${rules}.`
  return new RulesBroken([problem, ...advice].join(' '), violations)
}

function explainRefusedAccess(text: string, output: GitOutput, description: BranchDescription): Error | undefined {
  const { repo, branch, advice, namedBy, onlyReads } = description
  const reason = quote(output.serverLines)
  const said = reason ? ` (${reason})` : ''
  const settings = namedBy ?? 'destination-repository and destination-token'
  const unreadable = `The branch ${branch} of ${repo} cannot be read`
  // A proxy can refuse a large upload with any status.
  const traits = { mayBeSize: FAILED_WHILE_SENDING.test(text) }

  if (UNAUTHENTICATED.test(text)) {
    if (onlyReads) return new AccessRefused(`${unreadable}${said}. ${advice}`)
    const tokens = namedBy ?? 'destination-token, or else github-token'
    return new AccessRefused(`${repo} did not accept the token${said}. Check ${tokens}.`, traits)
  }
  if (FORBIDDEN.test(text) || LACKS_PERMISSION.test(text)) {
    if (reason === '' || LACKS_PERMISSION.test(reason)) {
      const problem = onlyReads ? unreadable : `The token may not write to ${repo}`
      return new AccessRefused(`${problem}${said}. ${advice}`, traits)
    }
    const problem = `${repo} refused access with 403${said}.`
    // A refusal whose remedy is known will not pass, so it gets no further try.
    const remedy = ARCHIVED.test(reason)
      ? 'Unarchive the repository, or store the logs in another.'
      : adviseOnPolicy(reason)
    return remedy ? new Error(`${problem} ${remedy}`) : new AccessRefused(problem, traits)
  }
  const notFound = `${repo} was not found, has been renamed, or is hidden from the token${said}. Check ${settings}.`
  if (NOT_FOUND.test(text)) return new AccessRefused(notFound, traits)
  return MOVED.test(text) ? new Error(notFound) : undefined
}

function parseReportedSecrets(lines: string[]): ReportedSecret[] {
  const secrets: ReportedSecret[] = []
  for (const line of lines) {
    const [, path, lineNumber, blobId] = SECRET_LOCATION.exec(line) ?? []
    if (path) secrets.push({ path, line: Number(lineNumber) })
    else if (blobId) secrets.push({ blobId })
  }
  return secrets
}

/**
 * Restates a refusal by push protection with the paths that the commit gives its files. GitHub may have named only a
 * blob id, or the temporary path under which `incoming.ts` sent a file ahead.
 */
export function locateSecrets(commit: NewCommit, blobIds: BlobIds, refusal: PushProtected): SecretsRefused {
  const located: SecretsRefused['places'] = []
  for (const { path: reportedPath = '', line, blobId } of refusal.secrets) {
    const id = blobId ?? parseIncomingBlobId(reportedPath)
    const paths = id === undefined ? [reportedPath] : findPathsWithBlob(commit, blobIds, id)
    for (const path of paths) located.push({ path, line })
  }

  // If a file is reported both with a line and as a whole, keep only the line: blanking it saves the rest of the file.
  const pathsWithLine = new Set(located.filter(({ line }) => line !== undefined).map(({ path }) => path))
  const places = located.filter(({ path, line }) => line !== undefined || !pathsWithLine.has(path))
  return new SecretsRefused(
    `Push protection in ${refusal.repo} refused ${places[0]?.path ?? 'the logs'} and named no line that can be blanked. Add a pattern under "secrets", or allow the secret on GitHub.`,
    places,
  )
}

function findPathsWithBlob({ files, documents }: NewCommit, blobIds: BlobIds, id: string): string[] {
  const paths = files.filter(({ source }) => blobIds.get(source) === id).map(({ path }) => path)
  for (const [path, text] of documents) {
    if (computeBlobId(text) === id) paths.push(path)
  }
  return paths
}
