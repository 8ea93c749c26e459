/** What the SSH link adds. */
export const ssh = {
  camera: {
    use: 'Use this camera',
    failed: 'The camera was not switched.',
    options: 'Framing and self view',
  },
  framing: {
    title: 'Framing',
    hint: 'What the camera keeps in the picture while it tracks.',
    failed: 'The framing did not change.',
    modes: {
      off: 'Off',
      speaker: 'Speaker',
      group: 'Group',
      groupwithtransition: 'Group, smooth',
    },
  },
  selfView: {
    title: 'Self view',
    hint: 'Shows your own picture on the room’s display.',
    failed: 'Self view did not change.',
    modes: {
      on: 'On',
      off: 'Off',
      auto: 'Automatic',
    },
  },
  sharing: {
    start: 'Start sharing',
    stop: 'Stop sharing',
    source: 'Source',
    choose: 'What do you want to share?',
    numbered: (index: number): string => `Input ${index}`,
    startFailed: 'Sharing did not start.',
    stopFailed: 'Sharing did not stop.',
  },
  doNotDisturb: {
    name: 'Do not disturb',
    on: 'Do not disturb is on. Nobody can call this room.',
    off: 'This room takes calls again.',
    failed: 'Do not disturb did not change.',
  },
  sleep: {
    action: 'Sleep',
    failed: 'The room did not go to sleep.',
    asleep: 'Touch to wake the room',
    waking: 'Waking the room…',
    wakeFailed: 'The room did not wake up.',
  },
  scenes: {
    keep: 'Also keep the camera in use and its framing',
    framing: (mode: string): string => `Framing: ${mode}`,
  },
  link: {
    title: 'SSH link',
    off: 'Turn it on in the gateway to choose the camera, share, sleep and use do not disturb.',
    failures: {
      waitingForRest: 'It waits for the gateway’s main login to the video system. Mend that first.',
      refused:
        'The video system refused the connection. Turn on “Legacy API over SSH” there, and check the port.',
      unreachable:
        'The video system does not answer over SSH. Check that no firewall blocks the port.',
      notCommandLine:
        'This port does not offer the video system’s API. Turn on “Legacy API over SSH”, and check the port.',
      hostKeyChanged:
        'The host key has changed. If the video system was reset or replaced, run “roomdeck trust” on the gateway.',
      passwordRejected:
        'The password was rejected over SSH, so the gateway tries it there no more. Check it, and that the SSH port is not locked. Then restart the gateway.',
      loginUnanswered:
        'The video system broke off the login. Check that it has a free session. The next try is in 2 minutes.',
    },
  },
};
