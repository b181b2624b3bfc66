fragment:
  types:
  - name: Tag
    doc: The base of all tags.
    with:
      category: {type: str}
      value: {type: str}

  - name: ResourceTag
    uses: std.Tag
    doc: What a task needs of the machine or the cluster.
    with:
      cores: {type: int, value: 1}
      memory: {type: str, value: 1G}
      queue: {type: str}
      walltime: {type: str, value: "1:00", doc: Hours and minutes.}
      resource_class: {type: str}

  - name: Stable
    uses: std.Tag
    doc: Other projects may rely on the task as it is.
    with:
      since: {type: str}

  - name: Experimental
    uses: std.Tag
    doc: The task may change without notice.
    with:
      reason: {type: str}

  - name: Deprecated
    uses: std.Tag
    doc: The task still works, but is on its way out.
    with:
      reason: {type: str}
      replacement: {type: str}
      since: {type: str}

  - {name: AgentSkillTag, uses: std.Tag, doc: Marks a skill for agents.}
  - {name: AgentToolTag, uses: std.Tag, doc: Marks a tool for agents.}
  - {name: AgentPersonaTag, uses: std.Tag, doc: Marks a persona for agents.}
  - {name: AgentReferenceTag, uses: std.Tag, doc: Marks reference material for agents.}

  - name: Check
    doc: The base of what a task can list under `requires`.
    with:
      severity: {type: str, value: error, values: [error, warning, "off"]}
      id: {type: str, doc: Tells two checks of one type on one task apart.}
      hint: {type: str, doc: Advice to show when the check fails.}
