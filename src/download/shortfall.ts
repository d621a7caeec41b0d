import { codeOf, LimitError, messageOf, Paused } from '../base/errors.js'
import { HttpError, isRefusal } from '../http/errors.js'

/** What keeps one asset, or one list, from being whole in this run. What is left of it at the commit becomes a gap. */
export interface Shortfall {
  cause: 'gone' | 'notFound' | 'refused' | 'limit' | 'private' | 'disk' | 'failed'
  /** What it concerns, the same in every run. */
  label: string
  /** The label, and what happened. */
  reason: string
}

/** The network's errors come wrapped, so one with such a code is this machine's. */
const DISK_CODES = ['ENOSPC', 'EFBIG', 'EDQUOT', 'EROFS', 'EIO', 'EACCES', 'EPERM', 'EMFILE', 'ENFILE', 'ENOENT']

/** Throws `Paused`, which is no fault of the asset. */
export function shortfallOf(label: string, error: unknown): Shortfall {
  if (error instanceof Paused) throw error
  const cause = causeOf(error)

  return {
    cause,
    label,
    reason: `${label}: ${cause === 'gone' ? `no longer there (${messageOf(error)})` : messageOf(error)}`,
  }
}

function causeOf(error: unknown): Shortfall['cause'] {
  if (isRefusal(error)) return 'refused'
  const status = error instanceof HttpError ? error.status : undefined
  if (status === 410) return 'gone'
  if (status === 404) return 'notFound'
  if (error instanceof LimitError) return 'limit'
  return DISK_CODES.includes(codeOf(error) ?? '') ? 'disk' : 'failed'
}
