/** Looks up what was typed into the box for a build, and goes on to that build's page. */

import type { JSX } from 'preact'
import { useEffect } from 'preact/hooks'
import type { NameView } from '../api.js'
import { BuildTable } from './builds-page.js'
import { useData, useTitle } from './data.js'
import { Loaded, Waiting } from './parts.js'

const LABEL = 'Looking for the build'

export function OpenPage(): JSX.Element {
  useTitle('Open a build')
  const found = useData<NameView>(`name${location.search}`)
  useEffect(() => {
    if (found.data && 'page' in found.data) location.replace(found.data.page)
  }, [found])

  return (
    <>
      <h1>Open a build</h1>
      <Loaded state={found} label={LABEL}>
        {(view) =>
          'page' in view ? (
            <Waiting label={LABEL} />
          ) : (
            <>
              <p>Several builds have that name. Choose one:</p>
              <BuildTable builds={view.candidates} showsRepo />
            </>
          )
        }
      </Loaded>
    </>
  )
}
