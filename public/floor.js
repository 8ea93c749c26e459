// Old syntax on purpose: this must run in the browsers that cannot even parse the panel.
if (!window.HTMLDialogElement || !window.structuredClone) {
  document.getElementById('too-old').removeAttribute('hidden');
}
