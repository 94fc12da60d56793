name: This site does not work
description: Sidecue does not find a player, cannot control it, or shows no transcript for it.
labels: [site]
body:
  - type: input
    id: url
    attributes:
      label: The page
      description: Its URL, without any token or session in it. If the page needs a login, name the platform instead.
    validations:
      required: true
  - type: dropdown
    id: symptom
    attributes:
      label: What goes wrong
      multiple: true
      options:
        - The player is not listed
        - The controls do nothing
        - The player has captions, but the panel has no transcript
        - The transcript is wrong or out of step
        - The page itself misbehaves while Sidecue is on
        - Something else
    validations:
      required: true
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
      required: true
  - type: textarea
    id: details
    attributes:
      label: Anything else
      description: What the panel says, and whether the player shows captions of its own.
    validations:
      required: false
