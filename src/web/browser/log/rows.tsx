/** The rows of a log that are in view. */

import type { JSX } from 'preact'
import { useEffect, useMemo } from 'preact/hooks'
import type { LogRowView } from '../../api.js'
import { ColouredText } from './coloured-text.js'
import { isOpen, type Folding } from './folding.js'
import { useRows } from './log-data.js'

interface RowsProps {
  path: string
  rows: number[]
  wanted: string
  showsTimes: boolean
  errorLine: number | undefined
  linkedRow: number | undefined
  matchRow: number | undefined
  folding: Folding
  foldableRows: Set<number>
  onToggle: (row: number) => void
  /** Is called with undefined once rows arrive again. */
  onError: (message: string | undefined) => void
}

export function Rows(props: RowsProps): JSX.Element {
  const { path, rows, wanted, showsTimes, errorLine, linkedRow, matchRow, folding, foldableRows, onToggle } = props
  const loaded = useRows(path, rows)
  useEffect(() => {
    props.onError(loaded.error)
  }, [loaded.error])

  // A match may be far to the right in a long line. The scroller moves only up and down.
  const isMatchLoaded = matchRow !== undefined && loaded.get(matchRow) !== undefined
  useEffect(() => {
    document.querySelector('.is-match mark')?.scrollIntoView({ block: 'nearest', inline: 'nearest' })
  }, [matchRow, isMatchLoaded])

  function drawRow(row: number, shown: LogRowView): JSX.Element {
    const { line, kind, depth, time } = shown
    const marks = [line === errorLine && 'is-error', row === linkedRow && 'is-linked', row === matchRow && 'is-match']
    const text = <RowText row={shown} wanted={wanted} />
    return (
      <div key={row} class={['row', `kind-${kind}`, ...marks].filter(Boolean).join(' ')} style={{ '--depth': depth }}>
        <a class="line-number" href={`#L${line}`}>
          {line}
        </a>
        {showsTimes && time && <span class="time">{time.replace('T', ' ').replace(/\.\d+Z$/, '')}</span>}
        {foldableRows.has(row) ? (
          <button
            class="text"
            aria-expanded={isOpen(folding, row)}
            onClick={() => {
              onToggle(row)
            }}
          >
            {text}
          </button>
        ) : (
          <span class="text">{text}</span>
        )}
      </div>
    )
  }

  return (
    <>
      {rows.map((row) => {
        const shown = loaded.get(row)
        return shown ? drawRow(row, shown) : <div key={row} class="row" />
      })}
    </>
  )
}

function RowText({ row, wanted }: { row: LogRowView; wanted: string }): JSX.Element {
  // Scrolling draws the rows again many times a second, and most of them have not changed.
  return useMemo(
    () => (
      <>
        <ColouredText text={row.text || (row.kind === 'heading' ? 'Group' : '')} wanted={wanted} />
        {row.isCut && <em class="muted"> … (cut here; Raw has the whole line)</em>}
      </>
    ),
    [row, wanted],
  )
}
