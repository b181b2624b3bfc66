# covers: std.RunTasks
# run: jobs
package:
  name: p
  tasks:
  - {name: Job, with: {word: {type: str}}, run: probe}
  - name: plan
    run: dfm-out item --type std.TaskRunSpec task_type=p.Job task_name=a 'params:={"word":"first"}'
  - {name: jobs, uses: std.RunTasks, needs: [plan]}
