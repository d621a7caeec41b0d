export interface Line {
  /** Counted by `\n`, from 1. */
  line: number
  text: string
}

/** This also bounds the time that a rule can take on one line. */
const LONGEST_TEXT = 300

/** GitHub's and GitLab's time, with GitLab's stream; or AppVeyor's clock. GitHub repeats its byte order mark. */
const STAMP = /^\ufeff?(?:\d{4}-\d\d-\d\dT[\d:.]{8,18}Z(?: \d\d[OE][ +]| |$)|\[\d\d:\d\d:\d\d\] ?)/
/** Colours, cursor moves, titles and links. `gh run view --log` spells the escape character as ^[. */
const CODES =
  // eslint-disable-next-line no-control-regex -- these are such characters
  /(?:\x1b|\^\[)\[[\d;?]{0,40}[A-Za-z]|\x1b\][^\x07\x1b]{0,300}(?:\x07|\x1b\\)|\x1b(?:\(B|[78=>M])|[\0-\b\v\f\x0e-\x1f\x7f]/g
/** What Travis CI and GitLab write for their own viewers, and Docker's step and time. */
const MARKS = /^(?:travis_(?:time|fold):(?:start|end):|section_(?:start|end):\d+:)\S*|^#\d+ \d+\.\d+(?: |$)/

export const withoutStamp = (raw: string): string => raw.replace(STAMP, '')

/** A line as a reader sees it. After a carriage return, text is drawn over what was there. */
export function visibleText(unstamped: string): string {
  const plain = unstamped.replace(CODES, '').trimEnd()
  const drawings = plain.includes('\r') ? plain.split('\r') : [plain]
  const text = drawings.findLast((drawing) => drawing.replace(MARKS, '') !== '')?.replace(MARKS, '') ?? ''
  return text.length > LONGEST_TEXT ? `${text.slice(0, LONGEST_TEXT - 1).toWellFormed()}…` : text
}
