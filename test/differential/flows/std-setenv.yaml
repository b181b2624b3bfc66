# covers: std.SetEnv
# run: t
package:
  name: p
  tasks:
  - {name: env, uses: std.SetEnv, with: {setenv: {A: one, B: "rtl/*.v"}, append_path: {C: end}, prepend_path: {C: start}}}
  - {name: t, needs: [env], run: probe $A $B $C}
