# yaml-language-server: $schema=../rule.schema.json

key: key_0mxvap6rhb9a3debd1dcf6fba
name: Mock /stream
match:
  path: /stream
action: mock
config:
  chunks:
    - data: "data: one\n\n"
    - data: "data: two\n\n"
      delayMs: 5
