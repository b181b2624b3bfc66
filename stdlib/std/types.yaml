fragment:
  types:
  - name: DataItem
    doc: The base of the items that flow between tasks.
    with:
      type: {type: str}

  - name: FileSet
    uses: std.DataItem
    doc: Files of one type below one directory.
    with:
      filetype: {type: str}
      basedir: {type: str, doc: Absolute.}
      files: {type: list, doc: Relative to basedir.}
      incdirs: {type: list}
      defines: {type: list}
      attributes: {type: list}

  - name: Env
    doc: Changes to the environment of the tasks that receive it.
    with:
      vals: {type: map}
      append_path: {type: map}
      prepend_path: {type: map}

  - name: TaskRunSpec
    uses: std.DataItem
    doc: A task for std.RunTasks to run.
    with:
      task_type: {type: str, doc: The full name of the task to make an instance of.}
      task_name: {type: str, doc: The instance's name. One is made up if this is empty.}
      params: {type: map}
      needs: {type: list, doc: Other instances of the batch.}

  - name: AgentResource
    uses: std.DataItem
    doc: Material for an agent.
    with:
      files: {type: list}
      content: {type: str}
      urls: {type: list}

  - name: AgentSkill
    uses: std.AgentResource
    doc: Instructions for one kind of job.
    tags: [std.AgentSkillTag]

  - name: AgentReference
    uses: std.AgentResource
    doc: Documents to consult.
    tags: [std.AgentReferenceTag]

  - name: AgentPersona
    uses: std.DataItem
    doc: The role that an agent takes.
    tags: [std.AgentPersonaTag]
    with:
      persona: {type: str}

  - name: AgentTool
    uses: std.DataItem
    doc: A tool server, by command or by address.
    tags: [std.AgentToolTag]
    with:
      command: {type: str}
      args: {type: list}
      url: {type: str}
