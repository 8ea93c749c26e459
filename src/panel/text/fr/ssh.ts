import type { SshCatalogue } from '../catalogue.ts';

export const ssh: SshCatalogue = {
  camera: {
    use: 'Utiliser cette caméra',
    failed: 'La caméra n’a pas changé.',
    options: 'Cadrage et retour vidéo',
  },
  framing: {
    title: 'Cadrage',
    hint: 'Ce que la caméra garde à l’image pendant le suivi.',
    failed: 'Le cadrage n’a pas changé.',
    modes: {
      off: 'Aucun',
      speaker: 'Orateur',
      group: 'Groupe',
      groupwithtransition: 'Groupe, fluide',
    },
  },
  selfView: {
    title: 'Retour vidéo',
    hint: 'Affiche votre propre image sur l’écran de la salle.',
    failed: 'Le retour vidéo n’a pas changé.',
    modes: {
      on: 'Oui',
      off: 'Non',
      auto: 'Automatique',
    },
  },
  sharing: {
    start: 'Partager',
    stop: 'Arrêter le partage',
    source: 'Source',
    choose: 'Que voulez-vous partager\u00a0?',
    numbered: (index) => `Entrée ${index}`,
    startFailed: 'Le partage n’a pas démarré.',
    stopFailed: 'Le partage ne s’est pas arrêté.',
  },
  doNotDisturb: {
    name: 'Ne pas déranger',
    on: 'Ne pas déranger est activé. Personne ne peut appeler cette salle.',
    off: 'Cette salle reçoit de nouveau les appels.',
    failed: 'Ne pas déranger n’a pas changé.',
  },
  sleep: {
    action: 'Mettre en veille',
    failed: 'La salle ne s’est pas mise en veille.',
    asleep: 'Touchez pour réveiller la salle',
    waking: 'Réveil de la salle…',
    wakeFailed: 'La salle ne s’est pas réveillée.',
  },
  scenes: {
    keep: 'Garder aussi la caméra active et son cadrage',
    framing: (mode) => `Cadrage\u00a0: ${mode}`,
  },
  link: {
    title: 'Liaison SSH',
    off: 'Activez-la dans la passerelle pour le choix de la caméra, le partage, la veille et Ne pas déranger.',
    failures: {
      waitingForRest:
        'Elle attend la connexion principale de la passerelle au système vidéo. Réparez d’abord celle-ci.',
      refused:
        'Le système vidéo refuse la connexion. Activez-y «\u00a0Legacy API over SSH\u00a0» et vérifiez le port.',
      unreachable:
        'Le système vidéo ne répond pas en SSH. Vérifiez qu’aucun pare-feu ne bloque le port.',
      notCommandLine:
        'Ce port n’offre pas l’API du système vidéo. Activez «\u00a0Legacy API over SSH\u00a0» et vérifiez le port.',
      hostKeyChanged:
        'La clé d’hôte a changé. Si le système vidéo a été réinitialisé ou remplacé, lancez «\u00a0roomdeck trust\u00a0» sur la passerelle.',
      passwordRejected:
        'Le mot de passe a été refusé par SSH, la passerelle ne l’y essaie donc plus. Vérifiez-le, ainsi que le verrouillage du port SSH, puis redémarrez la passerelle.',
      loginUnanswered:
        'Le système vidéo a interrompu la connexion. Vérifiez qu’une session est libre. Nouvel essai dans 2 minutes.',
    },
  },
};
