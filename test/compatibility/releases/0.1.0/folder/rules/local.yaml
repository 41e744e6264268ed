# yaml-language-server: $schema=../rule.schema.json

key: key_0mxvap6ri322dbb57aef63bf6
name: Local
match:
  path: /local
action: map-local
config:
  localPath: data/plan.bin
