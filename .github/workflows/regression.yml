# Runs a regression over many jobs: a plan, the shards that have work, and a merge. See docs/sharding.md.
name: Regression

on:
  workflow_call:
    inputs:
      shards:
        description: The most jobs to spread the tests over, from 1 to 256.
        type: number
        required: true
      tasks:
        description: Task names, separated by spaces, commas or lines. By default, the root tasks.
        type: string
      setup:
        description: A bash script that each job runs after the checkout, to install tools.
        type: string
      runs-on:
        description: The label of the runners.
        type: string
        default: ubuntu-latest
      container:
        description: An image that each job runs in.
        type: string
      submodules:
        description: As for actions/checkout.
        type: string
        default: "false"
      timeout-minutes:
        description: The limit of each job.
        type: number
        default: 360
      working-directory:
        description: As for the action.
        type: string
      args:
        description: As for the action.
        type: string
      defines:
        description: As for the action.
        type: string
      config:
        description: As for the action.
        type: string
      jobs:
        description: As for the action.
        type: string
      cache:
        description: As for the action.
        type: string
      cache-prefix:
        description: As for the action.
        type: string
      workflow:
        description: As for the action.
        type: string
      vars:
        description: As for the action.
        type: string
      retention-days:
        description: As for the action.
        type: string
      artifact-name:
        description: As for the action.
        type: string
      artifact-paths:
        description: As for the action.
        type: string
    outputs:
      artifact-url:
        description: Where to download the merged report.
        value: ${{ jobs.merge.outputs.artifact-url }}

permissions:
  contents: read

jobs:
  plan:
    runs-on: ${{ inputs.runs-on }}
    container: ${{ inputs.container }}
    timeout-minutes: ${{ inputs.timeout-minutes }}
    outputs:
      matrix: ${{ steps.flow.outputs.matrix }}
      has-work: ${{ steps.flow.outputs.has-work }}
    steps:
      - uses: actions/checkout@v7
        with:
          submodules: ${{ inputs.submodules }}
          persist-credentials: false
      - name: Set up
        if: inputs.setup != ''
        shell: bash
        env:
          SETUP: ${{ inputs.setup }}
        run: eval "$SETUP"
      - id: flow
        uses: dvflow/run@v1
        with:
          mode: plan
          shards: ${{ inputs.shards }}
          job-summary: false
          upload-artifact: false
          artifact-paths: ${{ inputs.artifact-paths }}
          tasks: ${{ inputs.tasks }}
          working-directory: ${{ inputs.working-directory }}
          args: ${{ inputs.args }}
          defines: ${{ inputs.defines }}
          config: ${{ inputs.config }}
          jobs: ${{ inputs.jobs }}
          cache: ${{ inputs.cache }}
          cache-prefix: ${{ inputs.cache-prefix }}
          workflow: ${{ inputs.workflow }}
          vars: ${{ inputs.vars }}
          retention-days: ${{ inputs.retention-days }}

  shard:
    needs: plan
    # After a compile error in the plan, the tests that do not need that image still run.
    if: ${{ !cancelled() && needs.plan.outputs.has-work == 'true' }}
    runs-on: ${{ inputs.runs-on }}
    container: ${{ inputs.container }}
    timeout-minutes: ${{ inputs.timeout-minutes }}
    strategy:
      fail-fast: false
      matrix: ${{ fromJSON(needs.plan.outputs.matrix) }}
    steps:
      - uses: actions/checkout@v7
        with:
          submodules: ${{ inputs.submodules }}
          persist-credentials: false
      - name: Set up
        if: inputs.setup != ''
        shell: bash
        env:
          SETUP: ${{ inputs.setup }}
        run: eval "$SETUP"
      - uses: dvflow/run@v1
        with:
          shard: ${{ matrix.shard }}
          job-summary: false
          upload-artifact: ${{ inputs.artifact-paths != '' }}
          artifact-name: ${{ inputs.artifact-name || 'dvflow-report' }}-job${{ strategy.job-index }}
          artifact-paths: ${{ inputs.artifact-paths }}
          tasks: ${{ inputs.tasks }}
          working-directory: ${{ inputs.working-directory }}
          args: ${{ inputs.args }}
          defines: ${{ inputs.defines }}
          config: ${{ inputs.config }}
          jobs: ${{ inputs.jobs }}
          cache: ${{ inputs.cache }}
          cache-prefix: ${{ inputs.cache-prefix }}
          workflow: ${{ inputs.workflow }}
          vars: ${{ inputs.vars }}
          retention-days: ${{ inputs.retention-days }}

  merge:
    needs: [plan, shard]
    # Also after a cancellation: this job stores what had passed, and a skipped job would count as a passed check.
    if: always()
    runs-on: ${{ inputs.runs-on }}
    container: ${{ inputs.container }}
    timeout-minutes: ${{ inputs.timeout-minutes }}
    outputs:
      artifact-url: ${{ steps.flow.outputs.artifact-url }}
    steps:
      - uses: actions/checkout@v7
        with:
          submodules: ${{ inputs.submodules }}
          persist-credentials: false
      - name: Set up
        if: inputs.setup != ''
        shell: bash
        env:
          SETUP: ${{ inputs.setup }}
        run: eval "$SETUP"
      - id: flow
        uses: dvflow/run@v1
        with:
          mode: merge
          artifact-name: ${{ inputs.artifact-name }}
          artifact-paths: ${{ inputs.artifact-paths }}
          tasks: ${{ inputs.tasks }}
          working-directory: ${{ inputs.working-directory }}
          args: ${{ inputs.args }}
          defines: ${{ inputs.defines }}
          config: ${{ inputs.config }}
          jobs: ${{ inputs.jobs }}
          cache: ${{ inputs.cache }}
          cache-prefix: ${{ inputs.cache-prefix }}
          workflow: ${{ inputs.workflow }}
          vars: ${{ inputs.vars }}
          retention-days: ${{ inputs.retention-days }}
