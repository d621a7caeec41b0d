name: Archive our own logs

on:
  schedule:
    - cron: '17 3 * * *'
  workflow_dispatch:
    inputs:
      since:
        description: Start here, such as 2026-01-01 or "3 days ago"
      commit:
        description: Only this commit's builds
      dry-run:
        description: List what would be stored, and store nothing
        type: boolean

permissions: {}

jobs:
  archive:
    permissions:
      actions: read
      contents: write
      pull-requests: read
    uses: ./.github/workflows/archive.yml
    with:
      since: ${{ inputs.since }}
      commit: ${{ inputs.commit }}
      dry-run: ${{ inputs.dry-run || false }}
