# yaml-language-server: $schema=../rule.schema.json

key: key_0mxvap6ri0b31a0b721610a3d
name: Edited
match:
  path: /template/*
action: modify-response
config:
  patchBody:
    more: true
  transformBody: (body) => body
