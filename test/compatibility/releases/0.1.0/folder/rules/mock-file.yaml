# yaml-language-server: $schema=../rule.schema.json

key: key_0mxvap6rhf693d93140b2b994
name: Mock /file
match:
  path: /file
action: mock
config:
  bodyFile: data/plan.bin
