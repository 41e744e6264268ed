# yaml-language-server: $schema=../rule.schema.json

key: key_0mxvap6rh3305bcd2b45d943f
name: Mock /scenario
match:
  path: /scenario
times: 3
scenario:
  name: order
  state: start
  next: paid
action: mock
config:
  body: first
