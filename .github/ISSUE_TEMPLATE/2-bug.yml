name: Something else is broken
description: A fault in the panel, the settings, the library, a transcript file or the converter.
labels: [bug]
body:
  - type: textarea
    id: steps
    attributes:
      label: What you did
      description: The steps that lead to the fault. For a transcript file, attach a short part of it that you may share.
    validations:
      required: true
  - type: textarea
    id: result
    attributes:
      label: What happened, and what you expected
      description: Quote any message that Sidecue showed.
    validations:
      required: true
  - type: textarea
    id: assistive
    attributes:
      label: Assistive technology
      description: If you use a screen reader, a magnifier or voice control, its name and version.
    validations:
      required: false
  - type: textarea
    id: diagnostics
    attributes:
      label: Diagnostics
      description: >-
        With the page open, choose "More" in Sidecue's panel, then "Copy diagnostics", and paste the result here.
        It names your browser, the sites of the page's frames and what Sidecue tried. It holds no text of the page,
        no full URL and no key.
      render: text
    validations:
      required: false
