/**
 * Works out which rows of a log are visible while some of its groups are folded.
 *
 *     row         0  1  2  3  4  5  6      The group of rows 1 to 4 is folded. Row 1 is its heading.
 *     position    0  1  -  -  -  2  3      So there are two runs of visible rows: from row 0, and from row 5.
 *
 * Invariant: a heading is hidden only if a group around it is folded.
 */

/** As in `LogOutlineView`: for each group, the row of its heading and the row after its last. */
type Groups = number[]

export interface Folding {
  /** Whether groups are open unless the reader has toggled them. */
  areOpen: boolean
  /** By the rows of their headings. */
  toggled: ReadonlySet<number>
}

export interface Layout {
  visibleCount: number
  getRow: (position: number) => number
  /** A hidden row has the position of the heading that hides it. */
  getPosition: (row: number) => number
}

export const isOpen = ({ areOpen, toggled }: Folding, headingRow: number): boolean =>
  areOpen !== toggled.has(headingRow)

export function toggleGroup(folding: Folding, headingRow: number): Folding {
  const toggled = new Set(folding.toggled)
  if (!toggled.delete(headingRow)) toggled.add(headingRow)
  return { ...folding, toggled }
}

/** Opens the groups that hide a row. */
export function revealRow(folding: Folding, groups: Groups, row: number): Folding {
  let revealed = folding
  for (const [heading, end] of listGroups(groups)) {
    if (heading >= row) break
    if (row < end && !isOpen(revealed, heading)) revealed = toggleGroup(revealed, heading)
  }
  return revealed
}

/** The headings that have rows below them to fold. */
export function listFoldableRows(groups: Groups): Set<number> {
  const rows = new Set<number>()
  for (const [heading, end] of listGroups(groups)) {
    if (end > heading + 1) rows.add(heading)
  }
  return rows
}

export function layOut(folding: Folding, groups: Groups, rowCount: number): Layout {
  // For each run of visible rows, its first row and that row's position.
  const runRows = [0]
  const runPositions = [0]
  let runStart = 0
  let hiddenCount = 0
  for (const [heading, end] of listGroups(groups)) {
    const isHidden = heading < runStart
    if (isHidden || end === heading + 1 || isOpen(folding, heading)) continue
    hiddenCount += end - heading - 1
    runStart = end
    runRows.push(end)
    runPositions.push(end - hiddenCount)
  }

  const visibleCount = rowCount - hiddenCount
  return {
    visibleCount,
    getRow(position) {
      const run = findLastAtMost(runPositions, position)
      return (runRows[run] ?? 0) + position - (runPositions[run] ?? 0)
    },
    getPosition(row) {
      const run = findLastAtMost(runRows, row)
      const lastOfRun = (runPositions[run + 1] ?? visibleCount) - 1
      return Math.min(lastOfRun, (runPositions[run] ?? 0) + row - (runRows[run] ?? 0))
    },
  }
}

function* listGroups(groups: Groups): Generator<[heading: number, end: number]> {
  for (let at = 0; at < groups.length; at += 2) yield [groups[at] ?? 0, groups[at + 1] ?? 0]
}

/** The index of the last number that is not above `wanted`, in a sorted list that starts with 0. */
function findLastAtMost(sorted: number[], wanted: number): number {
  let low = 0
  let high = sorted.length - 1
  while (low < high) {
    const middle = Math.ceil((low + high) / 2)
    if ((sorted[middle] ?? 0) <= wanted) low = middle
    else high = middle - 1
  }
  return low
}
