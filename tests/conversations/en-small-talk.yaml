version: 1
turns:
- message: hello
  tools: [reply]
  language: en
  status: info
- message: write me a poem about spring
  status: rejected
