# An Understudy collection's rules and files. See `understudy push --help`.

understudy: 1
