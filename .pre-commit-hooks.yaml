- id: speclatch-commit-msg
  name: speclatch commit-msg
  description: Checks that the message is a Conventional Commit and cites a spec.
  # The bundle has no dependencies, so there is nothing to install but Node.
  language: script
  entry: dist/cli/index.js commit-msg
  stages: [commit-msg]
