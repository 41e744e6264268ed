# yaml-language-server: $schema=../rule.schema.json

key: key_0mxvap6rhd7c8ac57e3e14f13
name: Mock /scenario
match:
  path: /scenario
minResponseTime:
  ms: 1
scenario:
  name: order
  state: paid
action: mock
config:
  body: paid
