fragment:
  tasks:
  - export: Agent
    desc: Gives a prompt to an AI assistant, which answers in a JSON result file
    doc: |
      The assistant may read the task's inputs and write in the task's directory. The task fails unless it leaves a
      valid result file, whose status, output items and markers become the task's.
    shell: builtin
    run: std.Agent
    consumes: all
    with:
      user_prompt:
        type: str
        doc: The request, or the name of a file beside the flow file that holds it.
      system_prompt:
        type: str
        doc: Replaces the built-in instructions. It may use the variables inputs, name and result_file.
      result_file:
        type: str
        doc: The file that the assistant must write, in the task's directory. By default TASK.result.json.
      assistant:
        type: str
        doc: copilot, codex, claude or openai. By default the first of the three command lines that is installed.
      model:
        type: str
        doc: The model to ask for.
      max_retries:
        type: int
        value: 10
        doc: How many more tries follow a failure, or an answer that is altogether empty.
      sandbox_mode:
        type: str
        value: workspace-write
        doc: For codex. read-only, workspace-write, danger-full-access, or off for no sandbox.
      approval_mode:
        type: str
        value: full-auto
        doc: Accepted for flows written for dfm. An unattended assistant never asks for approval.
      assistant_config:
        type: map
        doc: Options for the assistant, such as base_url, max_turns, allowed_tools and args.
