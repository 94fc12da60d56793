name: An idea
description: Something that Sidecue should do, or do better.
labels: [idea]
body:
  - type: textarea
    id: job
    attributes:
      label: What you are trying to do
      description: The job, and what gets in its way today.
    validations:
      required: true
  - type: textarea
    id: proposal
    attributes:
      label: What would help
      description: If you have a solution in mind.
    validations:
      required: false
