# covers: task.run
# run: t
package:
  name: p
  with:
    xs: {type: list, value: [3, 1, 3]}
    m: {type: map, value: {k: v}}
  tasks:
  - name: t
    run: |
      probe '${{ 2 + 3 * 4 }} ${{ xs | unique | sort }} ${{ m['k'] }} ${{ xs | contains(1) }} ${{ xs[1:] }}' \
        '${{ env.NO_SUCH_NAME:-none }} ${{ shell("echo hi") }} ${{ m | keys }}'
