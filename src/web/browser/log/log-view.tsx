/** A log that the server has read to its end, with the tools above it. */

import type { JSX } from 'preact'
import { useEffect, useMemo, useState } from 'preact/hooks'
import type { LogOutlineView } from '../../api.js'
import { getParameter, saveParameter, toQuery, toRawUrl, useData } from '../data.js'
import { ErrorMessage, Waiting } from '../parts.js'
import { FindBox } from './find-box.js'
import { layOut, listFoldableRows, revealRow, toggleGroup, type Folding } from './folding.js'
import { Rows } from './rows.js'
import { Scroller, type Jump } from './scroller.js'

interface LogViewProps {
  path: string
  outline: LogOutlineView
  /** The line that explains the job's failure. The log opens there, unless the address names another. */
  errorLine: number | undefined
  startsUnfolded: boolean
}

export function LogView({ path, outline, errorLine, startsUnfolded }: LogViewProps): JSX.Element {
  const { groups, rowCount, lastLine } = outline
  const [folding, setFolding] = useState<Folding>({ areOpen: startsUnfolded, toggled: new Set() })
  const [jump, setJump] = useState<Jump>()
  const [wanted, setWanted] = useState(getParameter('find'))
  const [matchRow, setMatchRow] = useState<number>()
  const [showsTimes, setShowsTimes] = useState(getParameter('times') !== '')
  const [rowsError, setRowsError] = useState<string>()
  const layout = useMemo(() => layOut(folding, groups, rowCount), [folding, groups, rowCount])
  const foldableRows = useMemo(() => listFoldableRows(groups), [groups])

  function goToRow(row: number): void {
    setFolding((before) => revealRow(before, groups, row))
    setJump({ row })
  }

  const linkedLine = useLinkedLine()
  const targetLine = linkedLine ?? errorLine
  const [opensAtLine] = useState(targetLine !== undefined)
  const target = useData<number>(targetLine ? `log/row?${toQuery({ path, line: targetLine })}` : undefined)
  useEffect(() => {
    if (target.data !== undefined) goToRow(target.data)
  }, [target])

  if (target.error !== undefined) return <ErrorMessage message={target.error} />
  // The top of the log is not drawn first, only to be replaced.
  if (opensAtLine && !jump) return <Waiting label="Opening the log" />

  const display = { path, wanted, showsTimes, errorLine, folding, foldableRows, matchRow }
  const linkedRow = linkedLine ? target.data : undefined
  return (
    <>
      <div class="log-tools">
        <FindBox
          path={path}
          text={wanted}
          startRow={target.data ?? 0}
          onType={(text) => {
            setWanted(text)
            saveParameter('find', text)
          }}
          onMatch={(row) => {
            setMatchRow(row)
            if (row !== undefined) goToRow(row)
          }}
        />
        <label>
          <input
            type="checkbox"
            checked={showsTimes}
            onChange={() => {
              setShowsTimes(!showsTimes)
              saveParameter('times', showsTimes ? '' : 'on')
            }}
          />{' '}
          Time stamps
        </label>
        {foldableRows.size > 0 && (
          <button
            onClick={() => {
              setFolding({ areOpen: !folding.areOpen, toggled: new Set() })
            }}
          >
            {folding.areOpen ? 'Fold all' : 'Unfold all'}
          </button>
        )}
        <a href={toRawUrl(path)}>Raw</a>
      </div>
      {rowsError !== undefined && <ErrorMessage message={rowsError} />}
      {rowCount === 0 && <p class="notice">This file is empty, or not text.</p>}
      <div class="log-frame" style={{ '--digits': String(lastLine).length }}>
        <Scroller layout={layout} jump={jump} label="Log">
          {(rows) => (
            <Rows
              {...display}
              rows={rows}
              linkedRow={linkedRow}
              onError={setRowsError}
              onToggle={(row) => {
                setFolding(toggleGroup(folding, row))
              }}
            />
          )}
        </Scroller>
      </div>
    </>
  )
}

/** The line in the address, as in `#L51`. */
function useLinkedLine(): number | undefined {
  const [hash, setHash] = useState(location.hash)
  useEffect(() => {
    addEventListener('hashchange', () => {
      setHash(location.hash)
    })
  }, [])
  const line = /^#L(\d{1,12})$/.exec(hash)?.[1]
  return line ? Number(line) : undefined
}
