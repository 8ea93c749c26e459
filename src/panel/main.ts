import './askEarly.ts';
import { mount } from 'svelte';
import './ui/theme.css';
import './ui/base.css';
import App from './App.svelte';
import { watchPointers } from './ui/pointers.ts';

watchPointers();

// `floor.js` has shown this message to a browser that is too old.
if (document.getElementById('too-old')?.hidden) mount(App, { target: document.body });
