import { getErrorCode, LimitError, getErrorMessage, Paused, Restricted } from '../base/errors.js'
import { Blocked, HttpError, isRefusal } from '../http/errors.js'

/**
 * - `gone`: the service says that it has expired or was erased.
 * - `notFound`: the service answered 404, which may pass.
 * - `refused`: the service does not let our token have it.
 * - `blocked`: a proxy, a firewall or the host that stores it keeps refusing.
 * - `limit`: it passes a limit of ours, such as `max-asset-size`.
 * - `private`: its whole build must not go to a public archive.
 * - `restricted`: this one asset must not, though the rest of its build may.
 * - `withheld`: one of its files must not, as it holds a secret that cannot be blanked.
 * - `disk`: the temporary file could not be written.
 * - `postponed`: the time or the quota ran out before its turn.
 * - `failed`: anything else.
 */
export type ShortfallCause =
  | 'gone'
  | 'notFound'
  | 'refused'
  | 'blocked'
  | 'limit'
  | 'private'
  | 'restricted'
  | 'withheld'
  | 'disk'
  | 'postponed'
  | 'failed'

/** What keeps one asset, or one list of assets, from being complete in this run. At the commit it becomes a gap. */
export interface Shortfall {
  cause: ShortfallCause
  /** What it concerns. It is the same in every run. */
  label: string
  /** The label, and what happened. */
  reason: string
  /** The gap keeps it among the keys of the asset's stored files, as a note for later runs. */
  key?: string
}

/** The network's errors come wrapped, so an error with such a code is this machine's. */
const DISK_CODES = ['ENOSPC', 'EFBIG', 'EDQUOT', 'EROFS', 'EIO', 'EACCES', 'EPERM', 'EMFILE', 'ENFILE', 'ENOENT']

export function toShortfall(label: string, error: unknown): Shortfall {
  const cause = findCause(error)
  const message = getErrorMessage(error)
  if (cause === 'gone') return { cause, label, reason: `${label}: no longer there (${message})` }
  if (cause === 'postponed') return { cause, label, reason: `${label}: left for the next run` }
  return { cause, label, reason: `${label}: ${message}` }
}

function findCause(error: unknown): ShortfallCause {
  if (error instanceof Paused) return 'postponed'
  if (error instanceof Blocked) return 'blocked'
  if (error instanceof LimitError) return 'limit'
  if (error instanceof Restricted) return 'restricted'
  if (isRefusal(error)) return 'refused'
  if (error instanceof HttpError && error.status === 410) return 'gone'
  if (error instanceof HttpError && error.status === 404) return 'notFound'
  return DISK_CODES.includes(getErrorCode(error) ?? '') ? 'disk' : 'failed'
}
