# covers: std.Agent
# run: ask
package:
  name: p
  tasks:
  - {name: ask, uses: std.Agent, with: {user_prompt: Hello, assistant: nobody, max_retries: 0}}
