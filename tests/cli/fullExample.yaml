mqtt:
  url: mqtt://broker.example.com
  user: roomdeck
  passwordEnv: BROKER_PASSWORD
  commands: true
rooms:
  - id: boardroom
    device: boardroom.example.com
    passwordEnv: ROOM_PASSWORD
    displays:
      - { id: projector, name: Beamer Süd, pjlink: 192.0.2.20, passwordEnv: PROJECTOR_PASSWORD }
    controls:
      - id: present
        name: Present
        icon: presentation
        do:
          - display: { id: projector, power: on, input: '31' }
          - http:
              url: http://192.0.2.30/scene
              body: '{"level":20}'
              headers: { Authorization: { env: LIGHTS_TOKEN } }
          - tcp: { address: '192.0.2.40:4999', send: "BLINDS DOWN\r" }
          - mqtt: { topic: boardroom/sign, payload: busy }
          - scene: Presentation
    rules:
      - { when: callStarted, run: present }
