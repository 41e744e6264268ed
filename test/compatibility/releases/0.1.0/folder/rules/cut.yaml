# yaml-language-server: $schema=../rule.schema.json

key: key_0mxvap6ri0ea7520b10523663
name: Cut
match:
  path: /cut
action: fault
config:
  afterBytes: 3
  body: abcdef
  kind: truncate
