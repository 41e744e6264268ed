# yaml-language-server: $schema=../rule.schema.json

key: key_0mxvap6rh4f969750bc3395ad
name: Mock /sequence
match:
  path: /sequence
action: mock
config:
  responses:
    - status: 500
    - body:
        ok: true
  then: cycle
