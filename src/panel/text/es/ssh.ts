import type { SshCatalogue } from '../catalogue.ts';

export const ssh: SshCatalogue = {
  camera: {
    use: 'Usar esta cámara',
    failed: 'La cámara no cambió.',
    options: 'Encuadre y vista propia',
  },
  framing: {
    title: 'Encuadre',
    hint: 'Lo que la cámara mantiene en imagen durante el seguimiento.',
    failed: 'El encuadre no cambió.',
    modes: {
      off: 'Ninguno',
      speaker: 'Orador',
      group: 'Grupo',
      groupwithtransition: 'Grupo, suave',
    },
  },
  selfView: {
    title: 'Vista propia',
    hint: 'Muestra su propia imagen en la pantalla de la sala.',
    failed: 'La vista propia no cambió.',
    modes: {
      on: 'Sí',
      off: 'No',
      auto: 'Automática',
    },
  },
  sharing: {
    start: 'Compartir',
    stop: 'Dejar de compartir',
    source: 'Fuente',
    choose: '¿Qué quiere compartir?',
    numbered: (index) => `Entrada ${index}`,
    startFailed: 'No se empezó a compartir.',
    stopFailed: 'No se dejó de compartir.',
  },
  doNotDisturb: {
    name: 'No molestar',
    on: 'No molestar está activado. Nadie puede llamar a esta sala.',
    off: 'Esta sala vuelve a recibir llamadas.',
    failed: 'No molestar no cambió.',
  },
  sleep: {
    action: 'Reposo',
    failed: 'La sala no entró en reposo.',
    asleep: 'Toque para activar la sala',
    waking: 'Activando la sala…',
    wakeFailed: 'La sala no se activó.',
  },
  scenes: {
    keep: 'Guardar también la cámara en uso y su encuadre',
    framing: (mode) => `Encuadre: ${mode}`,
  },
  link: {
    title: 'Conexión SSH',
    off: 'Actívela en la pasarela para elegir la cámara, compartir y usar el reposo y No molestar.',
    failures: {
      waitingForRest:
        'Espera el inicio de sesión principal de la pasarela en el sistema de vídeo. Resuélvalo primero.',
      refused:
        'El sistema de vídeo rechaza la conexión. Active allí «Legacy API over SSH» y revise el puerto.',
      unreachable:
        'El sistema de vídeo no responde por SSH. Compruebe que ningún cortafuegos bloquee el puerto.',
      notCommandLine:
        'Este puerto no ofrece la API del sistema de vídeo. Active «Legacy API over SSH» y revise el puerto.',
      hostKeyChanged:
        'La clave de host cambió. Si el sistema de vídeo se restableció o se sustituyó, ejecute «roomdeck trust» en la pasarela.',
      passwordRejected:
        'La contraseña fue rechazada por SSH y la pasarela ya no la prueba ahí. Compruébela, y que el puerto SSH no esté bloqueado. Después reinicie la pasarela.',
      loginUnanswered:
        'El sistema de vídeo interrumpió el inicio de sesión. Compruebe que tenga una sesión libre. Nuevo intento en 2 minutos.',
    },
  },
};
